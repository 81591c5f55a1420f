import { beforeAll, describe, expect, test } from 'vitest';
import { assemble } from '../../sim-core/assembler/assemble.ts';
import { hex } from '../../sim-core/isa/lookup/disassemble.ts';
import { resolveMachine } from '../../sim-core/machines/resolve.ts';
import { startRun } from '../../sim-core/run/run.ts';
import { generate } from './support/programs.ts';
import { gnuSource } from './support/statements.ts';
import { qemuOutput, spimOutput } from './support/tools.ts';

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);

/** Traps, services and privileged instructions leave a user program. The unit tests cover them. */
const SYSTEM = /^(ecall|ebreak|[um]ret|wfi|syscall|break|eret|m[ft]c0|t(ge|lt|eq|ne)i?u?)$/;
/** The architecture rounds these to nearest. MARS truncates. */
const TRUNCATING = /^cvt\.w/;
/**
 * SPIM 8.0 lacks release 2, confuses the condition flags, leaves the register of `sc` alone, and gives the
 * host's answer when a float does not fit in a word. QEMU checks these.
 */
const SPIM_FALLS_SHORT = /^(rotr|wsbh|se[bh]|ext|ins|m[ft]hc1|c\.|bc1|mov[ft]|sc|\w+\.w\.)/;

const MACHINES = ['single-cycle', 'forwarding', 'decode-forwarding'];
const onQemu = (isa, program) => qemuOutput(isa, gnuSource(isa, program.source('linux')));
const onSpim = (_, program) => spimOutput(program.source('spim'), program.bytes);

// prettier-ignore
const COMPARISONS = [
  { tool: 'QEMU', isa: 'rv32',   run: onQemu, passes: 200, machines: MACHINES, leaveOut: [SYSTEM] },
  { tool: 'QEMU', isa: 'rv64',   run: onQemu, passes: 200, machines: MACHINES, leaveOut: [SYSTEM] },
  { tool: 'QEMU', isa: 'mips32', run: onQemu, passes: 100, leaveOut: [SYSTEM, TRUNCATING],
    machines: [{ pipeline: 'single-cycle', delaySlot: true }, { delaySlot: true }, 'delay-slot'] },
  { tool: 'SPIM', isa: 'mips32', run: onSpim, passes: 40, machines: MACHINES, leaveOut: [SYSTEM, SPIM_FALLS_SHORT] },
];

describe.each(COMPARISONS)('$isa against $tool', ({ isa, run: runReference, passes, machines, leaveOut }) => {
  let generated, expected, program;

  beforeAll(() => {
    generated = generate({ isa, seed: SEED, passes, leaveOut });
    expected = runReference(isa, generated);
    const assembly = assemble(generated.source('simulator'), { isa });
    expect(assembly.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    program = assembly.program;
  });

  test.each(machines)('the machine %j logs the same registers, flags and memory', (spec) => {
    const { run } = startRun(program, { machine: resolveMachine(spec, isa).machine }, { checkpoints: false });
    expect(run.finish()).toMatchObject({ stop: 'exit', fault: undefined });
    const log = run.wordsAt(run.cycle, program.symbols.get('log'), generated.bytes / 4);
    expect(expected.length).toBe(log.length);

    const differences = new Map();
    log.forEach((word, i) => {
      if (word === expected[i] || differences.has(generated.bodyAt(i))) return;
      differences.set(generated.bodyAt(i), `word ${i} is ${hex(word)}, not ${hex(expected[i])}`);
    });
    expect([...differences].map(([body, what]) => `${body}: ${what}`)).toEqual([]);
  });
});
