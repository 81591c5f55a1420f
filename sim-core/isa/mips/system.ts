import { type RegisterId, REGISTER, NO_REGISTER } from '../register-ids.ts';
import { breakpoint, fault, nothing } from '../effects.ts';
import { type Execute, type InstructionSpec, type Operation, row } from '../instruction.ts';
import { below } from '../integers.ts';
import { shape } from '../wiring.ts';
import { breakCode, cp0, opcode, regimm, rs, rt, signedImm, syncType, trapCode } from './fields.ts';

const V0 = 2;
const A0 = 4;
const COP0 = opcode(0x10);

/** Status: a handler is running, and interrupts are masked. */
export const EXCEPTION_LEVEL = 2;

/** Coprocessor 0 has MARS's four registers. The others read 0 and ignore writes. */
const CP0_REGISTERS: Readonly<Record<number, RegisterId | undefined>> = {
  8: REGISTER.BadVAddr,
  12: REGISTER.Status,
  13: REGISTER.Cause,
  14: REGISTER.EPC,
};
const cp0Register = (word: number): RegisterId => CP0_REGISTERS[cp0.get(word)] ?? NO_REGISTER;

const service = shape('R', 'service', [], { a: V0, b: A0 });
/** The code is for the handler: the hardware does not read it. */
const trap = shape('R', 'alu', [rs, rt, trapCode], { a: rs, b: rt });
const trapImm = shape('I', 'alu', [rs, signedImm], { a: rs });
const fromCp0 = shape('R', 'system', [rt, cp0], { b: cp0Register, dest: rt });
const toCp0 = shape('R', 'system', [rt, cp0], { b: rt, dest: cp0Register });
const leave = shape('R', 'return', [], { a: REGISTER.EPC, b: REGISTER.Status, dest: REGISTER.Status });

const trapIf = (x: Operation, condition: boolean): number => (condition ? fault(x, 'trap') : 0);

const exceptionReturn: Execute = (x) => {
  x.result = x.b & ~EXCEPTION_LEVEL;
  return x.a;
};

// prettier-ignore
export const systemInstructions: readonly InstructionSpec[] = [
  row('syscall', 0x0c,             service, nothing, { ignored: breakCode.mask }),
  row('break',   0x0d,             shape('R', 'alu', [breakCode]), breakpoint),
  row('sync',    0x0f,             shape('R', 'alu', [syncType]), nothing),
  row('tge',     0x30,             trap,    (x) => trapIf(x, x.a >= x.b)),
  row('tgeu',    0x31,             trap,    (x) => trapIf(x, !below(x.a, x.b))),
  row('tlt',     0x32,             trap,    (x) => trapIf(x, x.a < x.b)),
  row('tltu',    0x33,             trap,    (x) => trapIf(x, below(x.a, x.b))),
  row('teq',     0x34,             trap,    (x) => trapIf(x, x.a === x.b)),
  row('tne',     0x36,             trap,    (x) => trapIf(x, x.a !== x.b)),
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
