import * as accesses from '../accesses.ts';
import { type RegisterId, REGISTER } from '../register-ids.ts';
import { conditional, divider, linking, moveIf, multiplier, pair } from '../effects.ts';
import {
  type Access,
  type Execute,
  type InstructionSpec,
  type Operation,
  row,
  type Shape,
} from '../instruction.ts';
import { below, multiplyHigh, multiplyHighUnsigned, signedByte, signedHalf } from '../integers.ts';
import { shape } from '../wiring.ts';
import {
  base,
  extractSize,
  insertSize,
  linkRd,
  offset,
  opcode,
  position,
  rd,
  regimm,
  region,
  rs,
  rt,
  shamt,
  signedImm,
  unsignedImm,
} from './fields.ts';

const RA = 31;
const SPECIAL2 = opcode(0x1c);
const SPECIAL3 = opcode(0x1f);
const { hi, lo } = REGISTER;

const rType = shape('R', 'alu', [rd, rs, rt], { a: rs, b: rt, dest: rd });
const shiftBy: Shape = { ...rType, operands: [rd, rt, rs] };
const shift = shape('R', 'alu', [rd, rt, shamt], { b: rt, dest: rd });
const shuffle: Shape = { ...shift, operands: [rd, rt] };
const unary = shape('R', 'alu', [rd, rs], { a: rs, dest: rd });
const extract = shape('R', 'alu', [rt, rs, position, extractSize], { a: rs, dest: rt });
const insert = shape('R', 'alu', [rt, rs, position, insertSize], { a: rs, b: rt, dest: rt });
const iType = shape('I', 'alu', [rt, rs, signedImm], { a: rs, dest: rt });
const logical: Shape = { ...iType, operands: [rt, rs, unsignedImm] };
const upper = shape('I', 'alu', [rt, unsignedImm], { dest: rt });

const toHiLo = shape('R', 'alu', [rs, rt], { a: rs, b: rt, dest: lo, moreDests: [hi] });
const accumulating = shape('R', 'alu', [rs, rt], { a: rs, b: rt, more: [lo, hi], dest: lo, moreDests: [hi] });
/** MARS's `mul` leaves the whole product in HI and LO as well. */
const product = shape('R', 'alu', [rd, rs, rt], { a: rs, b: rt, dest: rd, moreDests: [hi, lo] });
const moveFrom = (a: RegisterId): Shape => shape('R', 'alu', [rd], { a, dest: rd });
const moveTo = (dest: RegisterId): Shape => shape('R', 'alu', [rs], { a: rs, dest });

const load = shape('I', 'load', [rt, signedImm, base], { a: rs, dest: rt });
const merge = shape('I', 'load', [rt, signedImm, base], { a: rs, b: rt, dest: rt });
const store = shape('I', 'store', [rt, signedImm, base], { a: rs, b: rt });

const compare = shape('I', 'branch', [rs, rt, offset], { a: rs, b: rt });
const sign = shape('I', 'branch', [rs, offset], { a: rs });
const signAndLink = shape('I', 'branch', [rs, offset], { a: rs, dest: RA });
const jump = shape('J', 'jump', [region]);
const call = shape('J', 'jump', [region], { dest: RA });
const jumpRegister = shape('R', 'jump-register', [rs], { a: rs });
const callRegister = shape('R', 'jump-register', [linkRd, rs], { a: rs, dest: rd });

const rotateRight = (value: number, by: number): number => (value >>> by) | (value << -by);
const ones = (count: number): number => -1 >>> -count;

const insertBits: Execute = (x) => {
  const { imm, word } = x.instruction;
  const mask = ones(insertSize.get(word)) << imm;
  return (x.b & ~mask) | ((x.a << imm) & mask);
};

function checked(x: Operation, exact: number): number {
  if ((exact | 0) !== exact) x.raise('overflow');
  return exact | 0;
}

function accumulate(x: Operation, high: number, direction: 1 | -1): number {
  const low = (x.more[0] >>> 0) + direction * (Math.imul(x.a, x.b) >>> 0);
  return pair(x, x.more[1] + direction * high + Math.floor(low / 2 ** 32), low);
}

/** Division by zero leaves HI and LO alone, as in MARS. */
function divide(x: Operation, a: number, b: number): number {
  if (b === 0) x.keep();
  return pair(x, a % b, a / b);
}

/** MARS links only when the branch is taken. */
function linkIf(x: Operation, taken: boolean): number {
  if (!taken) x.keep();
  return linking(x, +taken);
}

const mul: Execute = (x) => (x.moreResults[1] = pair(x, multiplyHigh(x.a, x.b), Math.imul(x.a, x.b)));

/** A store conditional always succeeds, since there is one processor. */
const storeConditional: Execute = (x) => {
  x.result = 1;
  return accesses.effectiveAddress(x);
};

const bitsBelow = (x: Operation): number => (x.output & 3) * 8;
const loadLeft: Access = (x, m) => {
  const bits = 24 - bitsBelow(x);
  x.result = (m.loadWord(x.output & ~3) << bits) | (x.b & ~(-1 << bits));
};
const loadRight: Access = (x, m) => {
  const bits = bitsBelow(x);
  x.result = (m.loadWord(x.output & ~3) >>> bits) | (x.b & ~(-1 >>> bits));
};
const storeLeft: Access = (x, m) => {
  const bits = 24 - bitsBelow(x);
  m.storeWord(x.output & ~3, (m.loadWord(x.output & ~3) & ~(-1 >>> bits)) | (x.b >>> bits));
};
const storeRight: Access = (x, m) => {
  const bits = bitsBelow(x);
  m.storeWord(x.output & ~3, (m.loadWord(x.output & ~3) & ~(-1 << bits)) | (x.b << bits));
};

const memory = (name: string, code: number, shape: Shape, meaning: accesses.MemoryMeaning): InstructionSpec =>
  row(name, opcode(code), shape, accesses.effectiveAddress, meaning);

const conditionalDivider = { ...divider, ...conditional };

// prettier-ignore
export const integerInstructions: readonly InstructionSpec[] = [
  row('add',    0x20,            rType,   (x) => checked(x, x.a + x.b)),
  row('addu',   0x21,            rType,   (x) => (x.a + x.b) | 0),
  row('sub',    0x22,            rType,   (x) => checked(x, x.a - x.b)),
  row('subu',   0x23,            rType,   (x) => (x.a - x.b) | 0),
  row('and',    0x24,            rType,   (x) => x.a & x.b),
  row('or',     0x25,            rType,   (x) => x.a | x.b),
  row('xor',    0x26,            rType,   (x) => x.a ^ x.b),
  row('nor',    0x27,            rType,   (x) => ~(x.a | x.b)),
  row('slt',    0x2a,            rType,   (x) => +(x.a < x.b)),
  row('sltu',   0x2b,            rType,   (x) => +below(x.a, x.b)),
  row('movz',   0x0a,            rType,   (x) => moveIf(x, x.b === 0), conditional),
  row('movn',   0x0b,            rType,   (x) => moveIf(x, x.b !== 0), conditional),
  row('sll',    0x00,            shift,   (x) => x.b << x.instruction.imm),
  row('srl',    0x02,            shift,   (x) => (x.b >>> x.instruction.imm) | 0),
  row('sra',    0x03,            shift,   (x) => x.b >> x.instruction.imm),
  row('sllv',   0x04,            shiftBy, (x) => x.b << x.a),
  row('srlv',   0x06,            shiftBy, (x) => (x.b >>> x.a) | 0),
  row('srav',   0x07,            shiftBy, (x) => x.b >> x.a),
  // The architecture repeats rd in the rt field of these two; MARS leaves it 0.
  row('clz',    SPECIAL2 | 0x20, unary,   (x) => Math.clz32(x.a), { ignored: rt.mask }),
  row('clo',    SPECIAL2 | 0x21, unary,   (x) => Math.clz32(~x.a), { ignored: rt.mask }),

  // Release 2 of the architecture. MARS lacks these, but compilers use them.
  row('rotr',   rs.put(1) | 0x02,    shift,   (x) => rotateRight(x.b, x.instruction.imm)),
  row('rotrv',  shamt.put(1) | 0x06, shiftBy, (x) => rotateRight(x.b, x.a)),
  row('wsbh',   SPECIAL3 | 0x0a0,    shuffle, (x) => ((x.b & 0xff00ff) << 8) | ((x.b >> 8) & 0xff00ff)),
  row('seb',    SPECIAL3 | 0x420,    shuffle, (x) => signedByte(x.b)),
  row('seh',    SPECIAL3 | 0x620,    shuffle, (x) => signedHalf(x.b)),
  row('ext',    SPECIAL3,            extract, (x) => (x.a >>> x.instruction.imm) & ones(extractSize.get(x.instruction.word))),
  row('ins',    SPECIAL3 | 0x004,    insert,  insertBits),

  row('addi',   opcode(0x08),    iType,   (x) => checked(x, x.a + x.instruction.imm)),
  row('addiu',  opcode(0x09),    iType,   (x) => (x.a + x.instruction.imm) | 0),
  row('slti',   opcode(0x0a),    iType,   (x) => +(x.a < x.instruction.imm)),
  row('sltiu',  opcode(0x0b),    iType,   (x) => +below(x.a, x.instruction.imm)),
  row('andi',   opcode(0x0c),    logical, (x) => x.a & x.instruction.imm),
  row('ori',    opcode(0x0d),    logical, (x) => x.a | x.instruction.imm),
  row('xori',   opcode(0x0e),    logical, (x) => x.a ^ x.instruction.imm),
  row('lui',    opcode(0x0f),    upper,   (x) => x.instruction.imm << 16),

  row('mult',   0x18,            toHiLo,       (x) => pair(x, multiplyHigh(x.a, x.b), Math.imul(x.a, x.b)), multiplier),
  row('multu',  0x19,            toHiLo,       (x) => pair(x, multiplyHighUnsigned(x.a, x.b), Math.imul(x.a, x.b)), multiplier),
  row('div',    0x1a,            toHiLo,       (x) => divide(x, x.a, x.b), conditionalDivider),
  row('divu',   0x1b,            toHiLo,       (x) => divide(x, x.a >>> 0, x.b >>> 0), conditionalDivider),
  row('mul',    SPECIAL2 | 0x02, product,      mul, multiplier),
  row('madd',   SPECIAL2 | 0x00, accumulating, (x) => accumulate(x, multiplyHigh(x.a, x.b), 1), multiplier),
  row('maddu',  SPECIAL2 | 0x01, accumulating, (x) => accumulate(x, multiplyHighUnsigned(x.a, x.b), 1), multiplier),
  row('msub',   SPECIAL2 | 0x04, accumulating, (x) => accumulate(x, multiplyHigh(x.a, x.b), -1), multiplier),
  row('msubu',  SPECIAL2 | 0x05, accumulating, (x) => accumulate(x, multiplyHighUnsigned(x.a, x.b), -1), multiplier),
  row('mfhi',   0x10,            moveFrom(REGISTER.hi), (x) => x.a),
  row('mthi',   0x11,            moveTo(REGISTER.hi),   (x) => x.a),
  row('mflo',   0x12,            moveFrom(REGISTER.lo), (x) => x.a),
  row('mtlo',   0x13,            moveTo(REGISTER.lo),   (x) => x.a),

  memory('lb',  0x20, load,  accesses.loadByte),
  memory('lh',  0x21, load,  accesses.loadHalf),
  memory('lwl', 0x22, merge, { size: 1, access: loadLeft }),
  memory('lw',  0x23, load,  accesses.loadWord),
  memory('lbu', 0x24, load,  accesses.loadByteUnsigned),
  memory('lhu', 0x25, load,  accesses.loadHalfUnsigned),
  memory('lwr', 0x26, merge, { size: 1, access: loadRight }),
  memory('sb',  0x28, store, accesses.storeByte),
  memory('sh',  0x29, store, accesses.storeHalf),
  memory('swl', 0x2a, store, { size: 1, access: storeLeft }),
  memory('sw',  0x2b, store, accesses.storeWord),
  memory('swr', 0x2e, store, { size: 1, access: storeRight }),
  memory('ll',  0x30, load,  accesses.loadWord),
  row('sc',     opcode(0x38),    { ...merge, kind: 'store' }, storeConditional, accesses.storeWord),

  row('beq',    opcode(0x04),    compare,      (x) => +(x.a === x.b)),
  row('bne',    opcode(0x05),    compare,      (x) => +(x.a !== x.b)),
  row('blez',   opcode(0x06),    sign,         (x) => +(x.a <= 0)),
  row('bgtz',   opcode(0x07),    sign,         (x) => +(x.a > 0)),
  row('bltz',   regimm(0x00),    sign,         (x) => +(x.a < 0)),
  row('bgez',   regimm(0x01),    sign,         (x) => +(x.a >= 0)),
  row('bltzal', regimm(0x10),    signAndLink,  (x) => linkIf(x, x.a < 0), conditional),
  row('bgezal', regimm(0x11),    signAndLink,  (x) => linkIf(x, x.a >= 0), conditional),
  row('j',      opcode(0x02),    jump,         (x) => x.instruction.target),
  row('jal',    opcode(0x03),    call,         (x) => linking(x, x.instruction.target)),
  row('jr',     0x08,            jumpRegister, (x) => x.a),
  row('jalr',   0x09,            callRegister, (x) => linking(x, x.a)),
];
