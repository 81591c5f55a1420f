import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const TARGETS = {
  mips32: {
    triple: 'mipsel-linux-gnu',
    as: ['-mips32r2', '-mno-fix-loongson3-llsc'],
    ld: ['-Ttext-segment=0x100000'],
    qemu: 'mipsel',
  },
  rv32: {
    triple: 'riscv64-linux-gnu',
    as: ['-march=rv32g', '-mno-relax'],
    ld: ['-melf32lriscv'],
    qemu: 'riscv32',
  },
  rv64: { triple: 'riscv64-linux-gnu', as: ['-march=rv64g', '-mno-relax'], ld: [], qemu: 'riscv64' },
};

/** Runs `use` in a fresh folder that holds `source` as program.s. */
function withSource(source, use) {
  const folder = mkdtempSync(join(tmpdir(), 'fivestage-conformance-'));
  function call(debianPackage, command, ...args) {
    const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
      cwd: folder,
      maxBuffer: 2 ** 28,
      timeout: 60_000,
    });
    if (error?.code === 'ENOENT') {
      throw new Error(`The conformance suite needs ${command}. Install Debian's package ${debianPackage}.`);
    }
    if (status !== 0) throw new Error(`${command} failed (${signal ?? status}): ${stderr.subarray(0, 2000)}`);
    return { stdout, stderr };
  }
  try {
    writeFileSync(join(folder, 'program.s'), source);
    return use(call, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function link(isa, call, textAddress) {
  const { triple, as, ld } = TARGETS[isa];
  const binutil = (name, ...args) => call(`binutils-${triple}`, `${triple}-${name}`, ...args);
  binutil('as', ...as, '-o', 'program.o', 'program.s');
  binutil('ld', ...ld, `-Ttext=${textAddress.toString(16)}`, '-e', 'main', '-o', 'program', 'program.o');
  return binutil;
}

const wordsOf = (bytes) => new Uint32Array(Uint8Array.from(bytes).buffer);

export const gnuWords = (isa, source, textAddress) =>
  withSource(source, (call, folder) => {
    link(isa, call, textAddress)('objcopy', '-O', 'binary', '-j', '.text', 'program', 'text.bin');
    return wordsOf(readFileSync(join(folder, 'text.bin')));
  });

/** What the program writes to its standard output, as words. */
export const qemuOutput = (isa, source) =>
  withSource(source, (call) => {
    link(isa, call, 0x01000000);
    return wordsOf(call('qemu-user', `qemu-${TARGETS[isa].qemu}`, 'program').stdout);
  });

/** The last `bytes` that the program writes, which leaves out SPIM's banner. */
export const spimOutput = (source, bytes) =>
  withSource(source, (call) => {
    const sizes = ['-stext', '1000000', '-sdata', '4000000', '-ldata', '8000000'];
    const { stdout, stderr } = call('spim', 'spim', ...sizes, '-file', 'program.s');
    if (stderr.length > 0 || stdout.length < bytes) {
      throw new Error(`spim failed: ${stderr.subarray(0, 2000)}${stdout.subarray(0, 500)}`);
    }
    return wordsOf(stdout.subarray(-bytes));
  });
