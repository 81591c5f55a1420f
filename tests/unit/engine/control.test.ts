import { describe, expect, test } from 'vitest';
import { finish } from '../../support/engine.ts';

describe('transfers', () => {
  test.each(Object.entries({ IF: 0, ID: 1, EX: 2, MEM: 3, WB: 4 }))(
    'a jump in %s costs %i, even to the next instruction',
    (jumpStage, cost) => {
      expect(finish('j next\nnext: nop', { jumpStage }, { isa: 'rv32' }).lost.control).toBe(cost);
    },
  );

  test('a machine that stalls pays for a branch that is not taken, and squashes nothing', () => {
    const run = finish('bne x0, x0, out\nnop\nout: nop', { predictor: 'stall' });
    expect([run.lost.control, run.squashed, run.branches.mispredicted]).toEqual([2, 0, 0]);
    expect(run.records()[1].occupants[0]).toMatchObject({
      state: 'bubble',
      cause: { reason: 'unresolved', transfer: { line: 1 } },
    });
  });

  test('a load-use pair on the wrong path neither stops the branch nor counts as a stall', () => {
    const run = finish('beq x0, x0, out\nlw x5, 0(x0)\naddi x6, x5, 1\nnop\nout: addi x7, x0, 1', {
      branchStage: 'WB',
    });
    expect([run.cycles, run.lost.data, run.register('x6'), run.register('x7')]).toEqual([10, 0, 0, 1]);
  });

  test('the ALU still computes for an instruction in the cycle that squashes it', () => {
    const { wires } = finish(
      'beq x0, x0, out\naddi x5, x0, 9\nnop\nnop\nout: nop',
      'late-branch',
    ).records()[3].datapath;
    expect(wires).toMatchObject({ flush: ['IF', 'ID', 'EX'], execute: { aluResult: 9 }, nextPc: 0x400010 });
  });

  test('jalr uses a register that was just written, and clears bit 0', () => {
    const run = finish('la x5, there\naddi x5, x5, 1\njalr x1, 0(x5)\naddi x6, x0, 1\nthere: addi x7, x0, 1');
    expect([run.stop, run.register('x6'), run.register('x7')]).toEqual(['end', 0, 1]);
  });
});

describe('the delay slot', () => {
  const source = 'jal f\naddi $t0, $0, 1\nj out\nnop\nf: jr $ra\naddi $t1, $0, 2\nout: nop';

  test('always runs, costs nothing, and is skipped by the link', () => {
    const run = finish(source, 'delay-slot');
    expect([run.cycles, run.register('t0'), run.register('t1'), run.register('ra')]).toEqual([
      11, 1, 2, 0x400008,
    ]);
    expect(
      run.records().flatMap(({ retired }) => retired.filter((x) => x.inDelaySlot).map((x) => x.line)),
    ).toEqual([2, 6, 4]);
  });

  test('may not hold a transfer when its own is taken', () => {
    expect(finish('j a\nj b\na: nop\nb: nop', 'delay-slot').fault).toMatchObject({
      kind: 'transfer-in-slot',
      instruction: { line: 2 },
    });
    expect(
      finish('bne $0, $0, a\nj b\nnop\na: addi $t0, $0, 1\nb: nop', { delaySlot: true, predictor: 'stall' }),
    ).toMatchObject({ stop: 'end', instructions: 4 });
  });

  test('is reported when the text ends without it', () => {
    expect(finish('top: addi $t0, $t0, 1\nj top', 'delay-slot')).toMatchObject({
      stop: 'end',
      missingDelaySlot: true,
    });
  });
});

describe('the end of a run', () => {
  test('is the cycle in which a final taken branch is in WB', () => {
    expect(finish('beq x0, x0, out\nnop\nout:')).toMatchObject({
      stop: 'end',
      cycles: 5,
      lost: { control: 0 },
    });
  });

  test('leaves the instructions after an exit without effect', () => {
    const run = finish('li a0, 3\nli a7, 93\necall\nsw a0, 64(x0)\nli t0, 1');
    expect([run.stop, run.exitCode, run.cycles, run.words(64, 1), run.register('t0')]).toEqual([
      'exit',
      3,
      7,
      [0],
      0,
    ]);
  });

  test('comes when a jump to itself has retired once', () => {
    expect(finish('addi x5, x0, 1\nhalt: j halt')).toMatchObject({
      stop: 'idle',
      cycles: 6,
      instructions: 2,
    });
  });

  test('does not come at a branch to itself whose delay slot changes its operand', () => {
    const run = finish('li $t0, 3\nspin: bne $t0, $0, spin\naddi $t0, $t0, -1\nnop', 'delay-slot');
    expect([run.stop, run.register('t0')]).toEqual(['end', -1]);
  });

  test('comes when main returns, as under SPIM', () => {
    expect(finish('main: li $t0, 1\njr $ra\nli $t0, 2')).toMatchObject({ stop: 'end', instructions: 2 });
  });

  test('comes at the cycle limit for an endless program', () => {
    expect(finish('top: addi x5, x5, 1\nj top', {}, { maxCycles: 1000 })).toMatchObject({
      stop: 'limit',
      cycles: 1000,
    });
  });

  test('is at once for an empty program', () => {
    expect(finish('', {}, { isa: 'rv32' })).toMatchObject({ stop: 'end', cycles: 0 });
  });
});

describe('services', () => {
  test('printing costs nothing, and reading squashes four instructions', () => {
    expect(finish('li $v0, 1\nli $a0, 7\nsyscall\nnop')).toMatchObject({ cycles: 8, output: '7' });
    const read = finish('li $v0, 5\nsyscall\nadd $t0, $v0, $v0', {}, { input: '21\n' });
    expect([read.cycles, read.lost.exception, read.register('t0')]).toEqual([11, 4, 42]);
  });

  test('a program that needs more input waits for it', () => {
    expect(finish('li $v0, 5\nsyscall\nnop', {}, { inputOpen: true })).toMatchObject({
      stop: 'input',
      instructions: 1,
    });
  });
});
