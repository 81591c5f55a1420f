import { type Cell, CELL, NO_CELL } from '../cells.ts';
import { type Execute, type InstructionSpec, type Operation, row, type Shape } from '../instruction.ts';
import { below } from '../integers.ts';
import { breakCode, cp0, opcode, regimm, rs, rt, signedImm } from './fields.ts';

const V0 = 2;
const A0 = 4;
const COP0 = opcode(0x10);

/** Status: a handler is running, and interrupts are masked. */
export const EXCEPTION_LEVEL = 2;

/** Coprocessor 0 has MARS's four registers. The others read 0 and ignore writes. */
const CP0_CELLS: Readonly<Record<number, Cell | undefined>> = {
  8: CELL.BadVAddr,
  12: CELL.Status,
  13: CELL.Cause,
  14: CELL.EPC,
};
const cp0Cell = (word: number): Cell => CP0_CELLS[cp0.get(word)] ?? NO_CELL;

const bare: Shape = { format: 'R', kind: 'alu', operands: [], uses: () => ({}) };
const service: Shape = { ...bare, kind: 'service', uses: () => ({ a: V0, b: A0 }) };
const trap: Shape = { ...bare, operands: [rs, rt], uses: (w) => ({ a: rs.get(w), b: rt.get(w) }) };
const trapImm: Shape = { ...bare, format: 'I', operands: [rs, signedImm], uses: (w) => ({ a: rs.get(w) }) };
const fromCp0: Shape = {
  ...bare,
  kind: 'system',
  operands: [rt, cp0],
  uses: (w) => ({ b: cp0Cell(w), dest: rt.get(w) }),
};
const toCp0: Shape = { ...fromCp0, uses: (w) => ({ b: rt.get(w), dest: cp0Cell(w) }) };
const leave: Shape = {
  ...bare,
  kind: 'return',
  uses: () => ({ a: CELL.EPC, b: CELL.Status, dest: CELL.Status }),
};

function trapIf(x: Operation, condition: boolean): number {
  if (condition) x.raise('trap');
  return 0;
}

const breakpoint: Execute = (x) => {
  x.raise('breakpoint');
  return 0;
};

const exceptionReturn: Execute = (x) => {
  x.result = x.b & ~EXCEPTION_LEVEL;
  return x.a;
};

/** These carry a code for the handler, which the hardware does not read. */
const coded = { ignored: 0xffc0 };

// prettier-ignore
export const systemInstructions: readonly InstructionSpec[] = [
  row('syscall', 0x0c,             service, () => 0, { ignored: breakCode.mask }),
  row('break',   0x0d,             { ...bare, operands: [breakCode] }, breakpoint),
  row('tge',     0x30,             trap,    (x) => trapIf(x, x.a >= x.b), coded),
  row('tgeu',    0x31,             trap,    (x) => trapIf(x, !below(x.a, x.b)), coded),
  row('tlt',     0x32,             trap,    (x) => trapIf(x, x.a < x.b), coded),
  row('tltu',    0x33,             trap,    (x) => trapIf(x, below(x.a, x.b)), coded),
  row('teq',     0x34,             trap,    (x) => trapIf(x, x.a === x.b), coded),
  row('tne',     0x36,             trap,    (x) => trapIf(x, x.a !== x.b), coded),
  row('tgei',    regimm(0x08),     trapImm, (x) => trapIf(x, x.a >= x.instruction.imm)),
  row('tgeiu',   regimm(0x09),     trapImm, (x) => trapIf(x, !below(x.a, x.instruction.imm))),
  row('tlti',    regimm(0x0a),     trapImm, (x) => trapIf(x, x.a < x.instruction.imm)),
  row('tltiu',   regimm(0x0b),     trapImm, (x) => trapIf(x, below(x.a, x.instruction.imm))),
  row('teqi',    regimm(0x0c),     trapImm, (x) => trapIf(x, x.a === x.instruction.imm)),
  row('tnei',    regimm(0x0e),     trapImm, (x) => trapIf(x, x.a !== x.instruction.imm)),
  row('mfc0',    COP0,             fromCp0, (x) => x.b),
  row('mtc0',    COP0 | (4 << 21), toCp0,   (x) => x.b),
  row('eret',    COP0 | 0x2000018, leave,   exceptionReturn),
];
