import { describe, expect, test } from 'vitest';
import { finish } from '../../support/engine.ts';

const atDistance = (distance, producer, consumer) =>
  [producer, ...Array(distance - 1).fill('nop'), consumer].join('\n');

describe('stalls', () => {
  test.each([1, 2, 7])('%i independent instructions take four cycles more', (count) => {
    expect(finish('addi x5, x0, 1\n'.repeat(count)).cycles).toBe(count + 4);
  });

  test('with no forwarding, distances 1, 2 and 3 stall 2, 1 and 0', () => {
    const stalls = [1, 2, 3].map(
      (d) => finish(atDistance(d, 'addi x5, x0, 1', 'add x6, x5, x5'), 'bubble').lost.data,
    );
    expect(stalls).toEqual([2, 1, 0]);
  });

  test('immediate bits that look like a register stall only a check of the raw fields', () => {
    const source = 'lw x12, 0(x10)\nlw x5, 12(x10)';
    expect(finish(source).cycles).toBe(6);
    const raw = finish(source, { hazardCheck: 'fields' });
    expect(raw.cycles).toBe(7);
    expect(raw.records()[5].lost).toMatchObject({ kind: 'data', register: 12, needless: true });
  });

  test('register 0 is never a hazard, and never forwarded', () => {
    expect(finish('lw x0, 0(x1)\nadd x2, x0, x0', 'bubble').lost.data).toBe(0);
    expect(finish('addi x0, x0, 5\nadd x6, x0, x0').register('x6')).toBe(0);
  });

  test.each([
    ['an ALU result', 1, 'addi x5, x0, 1', 1],
    ['a load', 1, 'lw x5, 0(x0)', 2],
    ['a load two back', 2, 'lw x5, 0(x0)', 1],
  ])('a branch in ID waits for %s', (_, distance, producer, stalls) => {
    expect(
      finish(`${atDistance(distance, producer, 'blt x5, x0, out')}\nout: nop`, 'early-branch').lost.data,
    ).toBe(stalls);
  });

  test('store forwarding saves the stall of a load that is stored at once', () => {
    const source = 'add x1, x2, x3\nlw x4, 0(x1)\nsw x4, 8(x1)';
    const setup = { registers: { x2: 64, x3: 0 }, memory: { 64: 77 } };
    expect(finish(source, {}, setup).cycles).toBe(8);
    const bypassed = finish(source, { storeForwarding: true }, setup);
    expect([bypassed.cycles, bypassed.words(72, 1)]).toEqual([7, [77]]);
  });

  test('HI and LO are ALU results', () => {
    const source = 'mult $t0, $t0\nmflo $t1\nmfhi $t2';
    const run = finish(source, {}, { registers: { t0: 0x18000 } });
    expect([run.cycles, run.register('t1'), run.register('t2')]).toEqual([7, 0x40000000, 2]);
    expect(finish(source, 'bubble').lost.data).toBe(2);
  });

  test('only the stalls that wait for a load are load-use stalls, and each goes to the line that waited', () => {
    const { loadUseStalls, lines } = finish('lw x5, 0(x0)\nadd x6, x5, x5\nadd x7, x6, x6', 'bubble');
    expect(loadUseStalls).toBe(2);
    expect(lines.map(({ line, lost }) => [line, lost.data])).toEqual([[1, 0], [2, 2], [3, 2]]); // prettier-ignore
  });
});

describe('values', () => {
  test('with no interlock, stale values flow until the writer is far enough ahead', () => {
    const run = finish('addi x5, x0, 7\nadd x6, x5, x0\nadd x7, x5, x0\nadd x8, x5, x0', 'ideal', {
      registers: { x5: 1 },
    });
    expect(['x6', 'x7', 'x8'].map(run.register)).toEqual([1, 1, 7]);
    expect(run.events('stale').map(({ instruction }) => instruction.line)).toEqual([2, 3]);
  });

  test('a read-first register file is stale for one instruction more', () => {
    const run = finish(atDistance(3, 'addi x5, x0, 7', 'add x6, x5, x0'), {
      preset: 'ideal',
      registerFile: 'read-first',
    });
    expect(run.register('x6')).toBe(0);
  });

  test('with forwarding but no interlock, only the instruction after a load is stale', () => {
    const run = finish(
      'lw x5, 64(x0)\nadd x6, x5, x0\nadd x7, x5, x0',
      { interlock: false },
      { memory: { 64: 9 }, registers: { x5: 1 } },
    );
    expect(['x6', 'x7'].map(run.register)).toEqual([1, 9]);
  });

  test("a read of a stored register gives the register's value, not the store's address", () => {
    expect(finish('addi x5, x0, 3\nsw x5, 64(x0)\nnop\nadd x6, x5, x0').register('x6')).toBe(3);
  });
});

describe('a cycle, inspected', () => {
  const run = () =>
    finish(
      'lw $t0, 8($s0)\nadd $t1, $t0, $s1\nsub $t2, $t1, $t0',
      {},
      { registers: { s0: 64, s1: 5 }, memory: { 72: 30 } },
    );

  test('shows the load-use stall with its cause', () => {
    const { occupants, datapath } = run().records()[2];
    expect(occupants.map(({ state }) => state)).toEqual(['waiting', 'waiting', 'active', 'empty', 'empty']);
    expect(occupants[1].cause).toMatchObject({
      kind: 'data',
      register: 8,
      producer: { line: 1 },
      consumer: { line: 2 },
      producerStage: 'EX',
    });
    expect(datapath.wires).toMatchObject({
      stall: true,
      pc: 0x400008,
      nextPc: 0x400008,
      execute: { a: 64, aluB: 8, aluResult: 72 },
    });
    expect(datapath.latches.idEx.control).toMatchObject({
      memRead: 1,
      memToReg: 1,
      aluSrc: 1,
      regWrite: 1,
      regDst: 0,
      aluOp: 0,
    });
  });

  test('shows the stale value in ID/EX and the forwarded one at the ALU', () => {
    const { latches, wires } = run().records()[4].datapath;
    expect(latches).toMatchObject({
      idEx: { a: 0, b: 5, dest: 9 },
      exMem: { instruction: undefined },
      memWb: { memoryData: 30, aluResult: 72 },
    });
    expect(wires).toMatchObject({
      forwardA: 0b01,
      forwardB: 0b00,
      execute: { a: 30, aluResult: 35 },
      writeBack: { value: 30 },
    });
  });

  test('gives the younger of two results', () => {
    const { forwards, datapath } = finish('addi x5, x0, 1\naddi x5, x0, 2\nadd x6, x0, x5').records()[4];
    expect(forwards).toMatchObject([{ from: 'EX/MEM', operand: 'b', value: 2, producer: { line: 2 } }]);
    expect(datapath.wires.forwardB).toBe(0b10);
  });

  test('names the access that holds a unified memory', () => {
    const records = finish('lw x5, 0(x0)\nnop\nnop\nnop', { memory: 'unified' }).records();
    expect(records[3].datapath.wires).toMatchObject({ fetchBlocked: true, word: undefined });
    expect(records[7].lost).toMatchObject({ kind: 'structural', cycle: 4, holder: { line: 1 } });
  });
});
