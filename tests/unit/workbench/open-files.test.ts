import { expect, test } from 'vitest';
import { openFiles } from '../../../src/workbench/open-files.ts';
import { tinyElf } from '../../support/elf.ts';

const SOURCE = new File(['add $t0, $t1, $t2'], 'main.s');
const RISCV_ELF = new File([tinyElf()], 'a.out');
/** Byte 18 names the architecture, and 8 is MIPS. */
const MIPS_ELF = new File([tinyElf().with(18, 8)], 'a.out');

async function opened(file, before) {
  const opening = await openFiles([file], { files: [], ...before }, 'en');
  if (!('work' in opening)) throw new Error(opening.remarks[0].message);
  return opening.work;
}

test('a MIPS executable adds a delay slot to the open machine, and the next file does not inherit it', async () => {
  const linked = await opened(MIPS_ELF, { machine: { forwarding: 'none' } });
  expect(linked.machine).toEqual({ forwarding: 'none', delaySlot: true });
  expect((await opened(SOURCE, linked)).machine).toEqual({ forwarding: 'none' });
});

test('a MIPS executable leaves a machine that can have no delay slot for one that does', async () => {
  const { machine } = await opened(MIPS_ELF, { machine: { pipeline: 'out-of-order' } });
  expect(machine).toEqual({ delaySlot: true });
});

test('a delay slot that the reader chose stays for a MIPS source, and goes for RISC-V', async () => {
  const before = { machine: { delaySlot: true } };
  expect((await opened(SOURCE, before)).machine).toEqual({ delaySlot: true });
  expect((await opened(RISCV_ELF, before)).machine).toBeUndefined();
});
