import * as accesses from '../accesses.ts';
import { highId } from '../register-ids.ts';
import { pair, signExtended } from '../effects.ts';
import { type Execute, type InstructionSpec, type Operation, row, type Shape } from '../instruction.ts';
import { below, multiplyHighUnsigned } from '../integers.ts';
import { highOf, shape } from '../wiring.ts';
import { base, encoding, immS, rs1, rs2, shamt, shamt64 } from './fields.ts';
import { integerInstructions, loadType } from './integer.ts';

/** RV64's integer rows, made from RV32's. The high halves of `a` and `b` are `more[0]` and `more[1]`. */

const immHigh = (x: Operation): number => x.instruction.imm >> 31;

function add(x: Operation, high: number, low: number): number {
  const sum = (x.a + low) | 0;
  return pair(x, x.more[0] + high + +below(sum, low), sum);
}

const equal = (x: Operation): boolean => x.a === x.b && x.more[0] === x.more[1];
const less = (x: Operation, high: number, low: number): boolean =>
  x.more[0] === high ? below(x.a, low) : x.more[0] < high;
const lessUnsigned = (x: Operation, high: number, low: number): boolean =>
  x.more[0] === high ? below(x.a, low) : below(x.more[0], high);

// JavaScript takes a shift's count modulo 32, so the bits that cross over move in two steps.
function shiftLeft(x: Operation, by: number): number {
  return by & 32 ? pair(x, x.a << by, 0) : pair(x, (x.more[0] << by) | ((x.a >>> 1) >>> ~by), x.a << by);
}

function shiftRight(x: Operation, by: number, fill: number): number {
  const high = (x.more[0] >>> by) | ((fill << 1) << ~by);
  return by & 32 ? pair(x, fill, high) : pair(x, high, (x.a >>> by) | ((x.more[0] << 1) << ~by));
}

function multiply(x: Operation): number {
  const crossed = Math.imul(x.a, x.more[1]) + Math.imul(x.more[0], x.b);
  return pair(x, multiplyHighUnsigned(x.a, x.b) + crossed, Math.imul(x.a, x.b));
}

const signed = (high: number, low: number): bigint => (BigInt(high) << 32n) | BigInt(low >>> 0);
const unsigned = (high: number, low: number): bigint => signed(high >>> 0, low);

const big =
  (readA: typeof signed, readB: typeof signed, meaning: (a: bigint, b: bigint) => bigint): Execute =>
  (x) => {
    const value = meaning(readA(x.more[0], x.a), readB(x.more[1], x.b));
    return pair(x, Number(BigInt.asIntN(32, value >> 32n)), Number(BigInt.asIntN(32, value)));
  };

const upperProduct = (a: bigint, b: bigint): bigint => (a * b) >> 64n;
const quotient = (a: bigint, b: bigint): bigint => (b === 0n ? -1n : a / b);
const remainder = (a: bigint, b: bigint): bigint => (b === 0n ? a : a % b);

/** The instructions that work on all 64 bits. They keep their RV32 encodings. */
// prettier-ignore
const FULL_WIDTH: Readonly<Record<string, Execute | undefined>> = {
  add:    (x) => add(x, x.more[1], x.b),
  sub:    (x) => pair(x, x.more[0] - x.more[1] - +below(x.a, x.b), x.a - x.b),
  sll:    (x) => shiftLeft(x, x.b),
  slt:    (x) => pair(x, 0, +less(x, x.more[1], x.b)),
  sltu:   (x) => pair(x, 0, +lessUnsigned(x, x.more[1], x.b)),
  xor:    (x) => pair(x, x.more[0] ^ x.more[1], x.a ^ x.b),
  srl:    (x) => shiftRight(x, x.b, 0),
  sra:    (x) => shiftRight(x, x.b, x.more[0] >> 31),
  or:     (x) => pair(x, x.more[0] | x.more[1], x.a | x.b),
  and:    (x) => pair(x, x.more[0] & x.more[1], x.a & x.b),

  addi:   (x) => add(x, immHigh(x), x.instruction.imm),
  slti:   (x) => pair(x, 0, +less(x, immHigh(x), x.instruction.imm)),
  sltiu:  (x) => pair(x, 0, +lessUnsigned(x, immHigh(x), x.instruction.imm)),
  xori:   (x) => pair(x, x.more[0] ^ immHigh(x), x.a ^ x.instruction.imm),
  ori:    (x) => pair(x, x.more[0] | immHigh(x), x.a | x.instruction.imm),
  andi:   (x) => pair(x, x.more[0] & immHigh(x), x.a & x.instruction.imm),
  slli:   (x) => shiftLeft(x, x.instruction.imm),
  srli:   (x) => shiftRight(x, x.instruction.imm, 0),
  srai:   (x) => shiftRight(x, x.instruction.imm, x.more[0] >> 31),

  mul:    multiply,
  mulh:   big(signed, signed, upperProduct),
  mulhsu: big(signed, unsigned, upperProduct),
  mulhu:  big(unsigned, unsigned, upperProduct),
  div:    big(signed, signed, quotient),
  divu:   big(unsigned, unsigned, quotient),
  rem:    big(signed, signed, remainder),
  remu:   big(unsigned, unsigned, remainder),

  beq:    (x) => +equal(x),
  bne:    (x) => +!equal(x),
  blt:    (x) => +less(x, x.more[1], x.b),
  bge:    (x) => +!less(x, x.more[1], x.b),
  bltu:   (x) => +lessUnsigned(x, x.more[1], x.b),
  bgeu:   (x) => +!lessUnsigned(x, x.more[1], x.b),
};

/** RV32's own meanings live on under these names with a `w`, at an opcode that is 8 higher. */
const WORD_FORMS = 'add sub sll srl sra addi slli srli srai mul div divu rem remu'.split(' ');

const writingHigh = (narrow: Shape): Shape => ({
  ...narrow,
  uses(word) {
    const uses = narrow.uses(word);
    return uses.dest ? { ...uses, moreDests: [highId(uses.dest)] } : uses;
  },
});

function fullWidth(narrow: InstructionSpec, execute: Execute): InstructionSpec {
  const operands = narrow.operands.map((operand) => (operand === shamt ? shamt64 : operand));
  const more = operands.includes(rs2) ? [rs1, rs2] : [rs1];
  const uses: Shape['uses'] = (w) => ({
    ...narrow.uses(w),
    more: more.map((source) => highId(source.get(w))),
  });
  return row(narrow.name, narrow.match, writingHigh({ ...narrow, operands, uses }), execute, narrow);
}

/** An RV32 row whose result is sign-extended to 64 bits. */
function extended(narrow: InstructionSpec, name = narrow.name, match = narrow.match): InstructionSpec {
  const { kind, execute, access } = narrow;
  const wide = writingHigh(narrow);
  if (kind === 'store') return narrow;
  if (kind === 'alu') return row(name, match, wide, (x) => signExtended(x, execute(x)), narrow);
  if (access) {
    return row(name, match, wide, execute, {
      ...narrow,
      access(x, memory) {
        access(x, memory);
        signExtended(x, x.result);
      },
    });
  }
  return row(name, match, wide, (x) => pair(x, x.instruction.link >> 31, execute(x)), narrow);
}

const storeDouble = shape('S', 'store', [rs2, immS, base], { a: rs1, b: rs2, more: [highOf(rs2)] });

// prettier-ignore
export const integer64Instructions: readonly InstructionSpec[] = [
  ...integerInstructions.map((narrow) => {
    const execute = FULL_WIDTH[narrow.name];
    return execute ? fullWidth(narrow, execute) : extended(narrow);
  }),
  ...integerInstructions
    .filter(({ name }) => WORD_FORMS.includes(name))
    .map((narrow) => extended(narrow, `${narrow.name}w`, narrow.match + 8)),
  row('lwu', encoding(0x03, 6), writingHigh(loadType), accesses.effectiveAddress, accesses.loadWordUnder(0)),
  row('ld',  encoding(0x03, 3), writingHigh(loadType), accesses.effectiveAddress, accesses.loadDouble),
  row('sd',  encoding(0x23, 3), storeDouble,           accesses.effectiveAddress, accesses.storeDouble),
];
