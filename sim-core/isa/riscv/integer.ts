import * as accesses from '../accesses.ts';
import { divider, linking, multiplier } from '../effects.ts';
import { type InstructionSpec, row, type Shape } from '../instruction.ts';
import { below, multiplyHigh, multiplyHighSignedUnsigned, multiplyHighUnsigned } from '../integers.ts';
import { shape } from '../wiring.ts';
import { base, encoding, immB, immI, immJ, immS, immU, rd, rs1, rs2, shamt } from './fields.ts';

const op = (funct3: number, funct7 = 0): number => encoding(0x33, funct3, funct7);
const opImm = (funct3: number, funct7 = 0): number => encoding(0x13, funct3, funct7);
const branch = (funct3: number): number => encoding(0x63, funct3);

const rType = shape('R', 'alu', [rd, rs1, rs2], { a: rs1, b: rs2, dest: rd });
const iType = shape('I', 'alu', [rd, rs1, immI], { a: rs1, dest: rd });
const shift: Shape = { ...iType, operands: [rd, rs1, shamt] };
const uType = shape('U', 'alu', [rd, immU], { dest: rd });
export const loadType = shape('I', 'load', [rd, immI, base], { a: rs1, dest: rd });
const sType = shape('S', 'store', [rs2, immS, base], { a: rs1, b: rs2 });
const bType = shape('B', 'branch', [rs1, rs2, immB], { a: rs1, b: rs2 });
const jType = shape('J', 'jump', [rd, immJ], { dest: rd });
const jumpRegister: Shape = { ...loadType, kind: 'jump-register' };

const load = (name: string, funct3: number, meaning: accesses.MemoryMeaning): InstructionSpec =>
  row(name, encoding(0x03, funct3), loadType, accesses.effectiveAddress, meaning);
const store = (name: string, funct3: number, meaning: accesses.MemoryMeaning): InstructionSpec =>
  row(name, encoding(0x23, funct3), sType, accesses.effectiveAddress, meaning);

// prettier-ignore
export const integerInstructions: readonly InstructionSpec[] = [
  row('add',    op(0),          rType, (x) => (x.a + x.b) | 0),
  row('sub',    op(0, 0x20),    rType, (x) => (x.a - x.b) | 0),
  row('sll',    op(1),          rType, (x) => x.a << x.b),
  row('slt',    op(2),          rType, (x) => +(x.a < x.b)),
  row('sltu',   op(3),          rType, (x) => +below(x.a, x.b)),
  row('xor',    op(4),          rType, (x) => x.a ^ x.b),
  row('srl',    op(5),          rType, (x) => (x.a >>> x.b) | 0),
  row('sra',    op(5, 0x20),    rType, (x) => x.a >> x.b),
  row('or',     op(6),          rType, (x) => x.a | x.b),
  row('and',    op(7),          rType, (x) => x.a & x.b),

  row('addi',   opImm(0),       iType, (x) => (x.a + x.instruction.imm) | 0),
  row('slti',   opImm(2),       iType, (x) => +(x.a < x.instruction.imm)),
  row('sltiu',  opImm(3),       iType, (x) => +below(x.a, x.instruction.imm)),
  row('xori',   opImm(4),       iType, (x) => x.a ^ x.instruction.imm),
  row('ori',    opImm(6),       iType, (x) => x.a | x.instruction.imm),
  row('andi',   opImm(7),       iType, (x) => x.a & x.instruction.imm),
  row('slli',   opImm(1),       shift, (x) => x.a << x.instruction.imm),
  row('srli',   opImm(5),       shift, (x) => (x.a >>> x.instruction.imm) | 0),
  row('srai',   opImm(5, 0x20), shift, (x) => x.a >> x.instruction.imm),
  row('lui',    0x37,           uType, (x) => x.instruction.imm << 12),
  row('auipc',  0x17,           uType, (x) => (x.instruction.address + (x.instruction.imm << 12)) | 0),

  row('mul',    op(0, 1),       rType, (x) => Math.imul(x.a, x.b), multiplier),
  row('mulh',   op(1, 1),       rType, (x) => multiplyHigh(x.a, x.b), multiplier),
  row('mulhsu', op(2, 1),       rType, (x) => multiplyHighSignedUnsigned(x.a, x.b), multiplier),
  row('mulhu',  op(3, 1),       rType, (x) => multiplyHighUnsigned(x.a, x.b), multiplier),
  row('div',    op(4, 1),       rType, (x) => (x.b === 0 ? -1 : (x.a / x.b) | 0), divider),
  row('divu',   op(5, 1),       rType, (x) => (x.b === 0 ? -1 : ((x.a >>> 0) / (x.b >>> 0)) | 0), divider),
  row('rem',    op(6, 1),       rType, (x) => (x.b === 0 ? x.a : (x.a % x.b) | 0), divider),
  row('remu',   op(7, 1),       rType, (x) => (x.b === 0 ? x.a : ((x.a >>> 0) % (x.b >>> 0)) | 0), divider),

  load('lb',  0, accesses.loadByte),
  load('lh',  1, accesses.loadHalf),
  load('lw',  2, accesses.loadWord),
  load('lbu', 4, accesses.loadByteUnsigned),
  load('lhu', 5, accesses.loadHalfUnsigned),
  store('sb', 0, accesses.storeByte),
  store('sh', 1, accesses.storeHalf),
  store('sw', 2, accesses.storeWord),

  row('beq',    branch(0),      bType, (x) => +(x.a === x.b)),
  row('bne',    branch(1),      bType, (x) => +(x.a !== x.b)),
  row('blt',    branch(4),      bType, (x) => +(x.a < x.b)),
  row('bge',    branch(5),      bType, (x) => +(x.a >= x.b)),
  row('bltu',   branch(6),      bType, (x) => +below(x.a, x.b)),
  row('bgeu',   branch(7),      bType, (x) => +!below(x.a, x.b)),
  row('jal',    0x6f,           jType, (x) => linking(x, x.instruction.target)),
  row('jalr',   0x67,           jumpRegister, (x) => linking(x, (x.a + x.instruction.imm) & ~1)),
];
