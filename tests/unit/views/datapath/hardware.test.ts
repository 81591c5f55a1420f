import { describe, expect, test } from 'vitest';
import { readLayers } from '../../../../src/views/datapath/layout/layers.ts';
import { figureFor } from './machines.ts';

const partsOf = (...args) => figureFor(...args).parts.map(({ id }) => id);
const inputsOf = (spec, id) =>
  figureFor(spec)
    .parts.find((part) => part.id === id)
    ?.inputs.map(({ key }) => key);
const into = (figure, name) => figure.wires.filter(({ to }) => to.part.name === name);

describe('a figure has the hardware of its machine and no other', () => {
  test.each([
    [{ forwarding: 'full' }, undefined, ['own', 'MEM/WB', 'EX/MEM']],
    [{ forwarding: 'none' }, undefined, undefined],
    [{ forwarding: 'ex-mem' }, undefined, ['own', 'EX/MEM']],
    [{ forwarding: 'mem-wb', branchStage: 'ID' }, undefined, ['own', 'MEM/WB']],
    [{ forwarding: 'decode' }, ['own', 'MEM', 'EX'], undefined],
    [{ forwarding: 'full', branchStage: 'ID' }, ['own', 'EX/MEM'], ['own', 'MEM/WB', 'EX/MEM']],
  ])('bypasses of %o', (spec, inId, inEx) => {
    expect([inputsOf(spec, 'forwardMuxB.ID'), inputsOf(spec, 'forwardMuxB.EX')]).toEqual([inId, inEx]);
  });

  test.each([
    ['storeMux.MEM', { storeForwarding: true }, 'forwarding'],
    ['forwardingUnit.EX', 'forwarding', 'bubble'],
    ['hazardUnit.ID', 'bubble', 'ideal'],
    ['comparator.ID', 'early-branch', 'forwarding'],
    ['branchGate.MEM', 'late-branch', 'forwarding'],
    ['jumpAddress.IF', 'decode-forwarding', 'early-branch'],
    ['buffer.IF', 'btb', 'forwarding'],
    ['predictor.IF', { predictor: 'btfn', targetFrom: 'decode' }, 'btb'],
    ['targetAdder.ID', { predictor: 'btfn', targetFrom: 'decode' }, 'btb'],
    ['portMux.MEM', { memory: 'unified' }, 'forwarding'],
    ['instructionMemory.IF', 'forwarding', { memory: 'unified' }],
    ['epc.EX', 'early-branch', 'forwarding'],
    ['linkAdder.EX', 'delay-slot', 'early-branch'],
    ['idEx.ID', 'forwarding', 'single-cycle'],
  ])('%s is on %o and not on %o', (part, having, lacking) => {
    expect(partsOf(having)).toContain(part);
    expect(partsOf(lacking)).not.toContain(part);
  });

  test.each([
    ['forwarding', ['ifId', 'idEx']],
    ['early-branch', ['ifId']],
    ['late-branch', ['ifId', 'idEx', 'exMem']],
    ['delay-slot', []],
  ])('flush lines of %s', (preset, latches) => {
    const { wires } = figureFor(preset, 'mips32', ['branch', 'jump', 'flush']);
    expect(wires.filter(({ signal }) => signal === 'flush').map(({ to }) => to.part.name)).toEqual(latches);
  });

  test.each([
    ['forwarding', ['memRead EX']],
    ['bubble', ['regWrite EX', 'regWrite MEM']],
    ['early-branch', ['regWrite EX', 'memRead MEM']],
    [{ forwarding: 'none', registerFile: 'read-first' }, ['regWrite EX', 'regWrite MEM', 'regWrite WB']],
  ])('the hazard unit of %o watches %o', (spec, lines) => {
    const watched = into(figureFor(spec), 'hazardUnit').filter(({ tone }) => tone === 'control');
    expect(watched.map(({ signal, stage }) => `${signal} ${stage}`)).toEqual(lines);
  });

  test('RISC-V has no destination multiplexer and no shifter', () => {
    expect(partsOf('single-cycle', 'mips32')).toEqual(expect.arrayContaining(['destMux.ID', 'shifter.EX']));
    expect(partsOf('single-cycle', 'rv32').join()).not.toMatch(/destMux|shifter/);
  });
});

describe('layers', () => {
  const plain = { jumps: 0, exceptions: 0, interrupts: 0 };

  test('without its multiplexers, the R-type circuit runs straight from the registers to the ALU and back', () => {
    const figure = figureFor('single-cycle', 'mips32', ['fetch', 'r-type']);
    expect(figure.parts.filter(({ shape }) => shape === 'mux')).toEqual([]);
    expect(into(figure, 'alu').map(({ from, points }) => [from.part.name, points.length])).toEqual([
      ['registers', 2],
      ['registers', 2],
    ]);
    expect(into(figure, 'registers').map(({ from }) => from.part.name)).toContain('alu');
  });

  test('the destination is traced through three latches and back to the register file', () => {
    const { wires } = figureFor('ideal', 'rv32', ['memory', 'destination']);
    expect(wires.filter(({ tone }) => tone === 'destination').map(({ to }) => to.part.name)).toEqual([
      'idEx',
      'exMem',
      'memWb',
      'registers',
    ]);
  });

  test.each([
    ['fetch', 'fetch'],
    ['Memory, jump', 'fetch r-type immediate memory branch jump'],
    [undefined, 'fetch r-type immediate memory branch forwarding hazard flush prediction'],
    ['+control -branch -flush', 'fetch r-type immediate memory control forwarding hazard'],
    [
      'all -control -exceptions',
      'fetch r-type immediate memory branch jump destination forwarding hazard flush prediction',
    ],
  ])('%s is read as %s', (written, layers) => {
    expect(readLayers(written, plain).join(' ')).toBe(layers);
  });

  test('jumps and exceptions are shown by default for a run that has some', () => {
    expect(readLayers('', { jumps: 1, exceptions: 0, interrupts: 1 })).toEqual(
      expect.arrayContaining(['jump', 'exceptions']),
    );
  });

  test('a misspelt layer is refused by name', () => {
    expect(() => readLayers('fetch forwading', plain)).toThrow(/"forwading" is not a layer.*forwarding/);
  });
});
