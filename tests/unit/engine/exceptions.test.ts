import { describe, expect, test } from 'vitest';
import { finish } from '../../support/engine.ts';

const SKIP = '\n.ktext 0x80000180\nmfc0 $k0, $14\nmfc0 $k1, $13\naddiu $t9, $k0, 4\nmtc0 $t9, $14\neret';
const BIG = { registers: { s0: 0x7fffffff } };
const machineMode = (body) =>
  `la t0, handler\ncsrw mtvec, t0\nhere: ${body}\nj out\nhandler: csrr s1, mepc\ncsrr s2, mcause\ncsrr s3, mtval\nout: nop`;

describe('MIPS', () => {
  test.each([
    ['add $t0, $s0, $s0', 12],
    ['.word 0xfc000000', 10],
    ['teq $0, $0', 13],
    ['break', 9],
    ['lw $t0, 2($sp)', 4],
    ['sh $t0, 1($sp)', 5],
    ['lw $t0, 0($0)', 4],
    ['syscall', 8],
  ])('%s has the code %i, and changes nothing', (faulty, code) => {
    const run = finish(`li $t0, 1\n${faulty}\nli $t1, 2${SKIP}`, {}, BIG);
    expect(['k0', 'k1', 't0', 't1'].map(run.register)).toEqual([0x400004, code << 2, 1, 2]);
    expect([run.stop, run.exceptions, run.register('Status')]).toEqual(['end', 1, 0xff11]);
  });

  test.each([
    ['EX', 4, 3],
    ['MEM', 5, 4],
    ['WB', 6, 5],
  ])('an overflow taken in %s is taken in cycle %i and loses %i', (exceptionStage, cycle, lost) => {
    const run = finish(
      `nop\nadd $t0, $s0, $s0\nsw $s0, 64($0)\nnop\nnop\nnop${SKIP}`,
      { exceptionStage },
      BIG,
    );
    expect(run.events('exception-taken')).toMatchObject([{ cycle, epc: 0x400004, handler: 0x80000180 }]);
    expect(run.records()[cycle].occupants[0].instruction.address).toBe(0x80000180);
    expect([run.lost.exception, run.run.wordsAt(cycle + 4, 64, 1)[0]]).toEqual([lost, 0]);
  });

  test.each(['EX', 'MEM', 'WB'])(
    'of two faults noted out of order, the older is taken first in %s',
    (exceptionStage) => {
      const run = finish(`lw $t0, 1($sp)\n.word 0xfc000000\nnop${SKIP}`, { exceptionStage });
      expect(
        run
          .events('fault-noted')
          .slice(0, 2)
          .map(({ fault }) => fault),
      ).toEqual(['undefined-instruction', 'load-misaligned']);
      expect(run.events('exception-taken').map(({ fault }) => fault)).toEqual([
        'load-misaligned',
        'undefined-instruction',
      ]);
    },
  );

  test('a fault on the wrong path is never taken', () => {
    const run = finish('beq $0, $0, out\nbreak\nout: nop', { branchStage: 'WB', exceptionStage: 'EX' });
    expect(run.stop).toBe('end');
  });

  test('a fault in a delay slot saves the address of the branch and sets BD', () => {
    const run = finish(
      'nop\nbeq $0, $0, out\nadd $t0, $s0, $s0\nout: nop\n.ktext 0x80000180\nnop',
      'delay-slot',
      BIG,
    );
    expect([run.register('EPC'), run.register('Cause') >>> 0]).toEqual([0x400004, 0x80000030]);
  });

  test('the stalls of an instruction that faults are lost to the fault', () => {
    const run = finish(`lw $t0, 64($0)\nadd $t1, $t0, $s0\nnop${SKIP}`, {}, { ...BIG, memory: { 64: 1 } });
    expect(run.lost).toMatchObject({ data: 0, exception: 6 });
  });

  test('a handler repairs a page fault, and the load runs again', () => {
    const source =
      '.data\nx: .word 42\n.text\nlw $t0, x\naddi $t1, $t0, 1\n.ktext 0x80000180\nmfc0 $k0, $8\nlui $k1, 0xffff\nsw $k0, 0x10($k1)\neret';
    const run = finish(source, {}, { pageFaults: ['x'] });
    expect([run.exceptions, run.register('t1'), run.register('Cause'), run.register('BadVAddr')]).toEqual([
      1,
      43,
      2 << 2,
      0x10010000,
    ]);
  });
});

describe('RISC-V', () => {
  test.each([
    ['.word 0xffffffff', 2, -1],
    ['ebreak', 3, 0],
    ['lw t1, 2(x0)', 4, 2],
    ['sw t1, 6(x0)', 6, 6],
    ['ecall', 11, 0],
  ])('%s has the cause %i', (faulty, cause, value) => {
    const run = finish(machineMode(faulty), { exceptionStage: 'EX' }, { isa: 'rv32' });
    expect(['s1', 's2', 's3'].map(run.register)).toEqual([run.label('here'), cause, value]);
  });

  test('utvec takes a fault only while ustatus enables it, as in RARS', () => {
    const source = (enable) =>
      `la t0, h\ncsrw utvec, t0\n${enable}\nlw t1, 0(x0)\nj out\nh: csrr s2, ucause\ncsrr t0, uepc\naddi t0, t0, 4\ncsrw uepc, t0\nuret\nout: nop`;
    const handled = finish(source('csrsi ustatus, 1'));
    expect([handled.stop, handled.register('s2'), handled.register('ustatus')]).toEqual(['end', 5, 1]);
    expect(finish(source('nop')).stop).toBe('exception');
  });
});

describe('with no handler', () => {
  test.each(['EX', 'WB'])(
    'the run stops with every older instruction done and no younger one (%s)',
    (exceptionStage) => {
      const run = finish('li $t0, 1\nadd $t1, $s0, $s0\nli $t2, 3', { exceptionStage }, BIG);
      expect(run).toMatchObject({
        stop: 'exception',
        instructions: 1,
        fault: { kind: 'overflow', instruction: { line: 2 } },
      });
      expect(['t0', 't1', 't2'].map(run.register)).toEqual([1, 0, 0]);
    },
  );

  test('a bad fetch is blamed on the jump that led there', () => {
    expect(finish('li x5, 64\njr x5\nnop').fault).toMatchObject({
      kind: 'fetch-address',
      address: 64,
      instruction: { line: 2 },
    });
  });

  test('any aligned address works, unless segments are checked; the text cannot be written', () => {
    expect(finish('lw x5, 0(x0)').stop).toBe('end');
    expect(finish('lw x5, 64(x0)', { addressCheck: 'segments' }).fault.kind).toBe('load-address');
    expect(finish('auipc x5, 0\nsw x0, 0(x5)').fault.kind).toBe('store-address');
  });

  test('writing more memory than the limit stops the run', () => {
    const run = finish('lui x5, 0x10000\nlui x6, 1\ntop: sw x5, 0(x5)\nadd x5, x5, x6\nj top');
    expect(run.fault).toMatchObject({ kind: 'memory-limit', instruction: { line: 3 } });
  });
});

describe('interrupts', () => {
  const RETURN = '\n.ktext 0x80000180\nmfc0 $k0, $14\neret';

  test('with a bubble in EX, the instruction that waits in ID resumes', () => {
    const run = finish(
      `lw $t0, 64($0)\nadd $t1, $t0, $t0\nnop${RETURN}`,
      { exceptionStage: 'EX' },
      { interrupts: [{ cycle: 4 }] },
    );
    expect(run.events('exception-taken')).toMatchObject([{ cycle: 4, epc: 0x400004, cause: 0x400 }]);
  });

  test('behind a flush, the target resumes', () => {
    const run = finish(
      `j out\nnop\nnop\nout: nop${RETURN}`,
      { exceptionStage: 'EX' },
      { interrupts: [{ cycle: 4 }] },
    );
    expect(run.register('k0')).toBe(0x40000c);
  });

  test('a fault in the same cycle goes first', () => {
    const run = finish(
      `add $t0, $s0, $s0\nnop\nnop${SKIP}`,
      { exceptionStage: 'EX' },
      { ...BIG, interrupts: [{ cycle: 3 }] },
    );
    expect(run.events('exception-taken').map(({ fault }) => fault)).toEqual(['overflow', 'interrupt']);
  });

  test('a jump to itself is not idle until the last interrupt has been served', () => {
    const run = finish(`wait: j wait${RETURN}`, {}, { interrupts: [{ cycle: 50 }, { cycle: 90 }] });
    expect([run.stop, run.interrupts]).toEqual(['idle', 2]);
  });

  test('a masked interrupt is not taken', () => {
    expect(
      finish(`mtc0 $0, $12\nnop\nnop\nnop\nnop${RETURN}`, {}, { interrupts: [{ cycle: 5 }] }).interrupts,
    ).toBe(0);
  });
});
