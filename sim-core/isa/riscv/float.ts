import * as accesses from '../accesses.ts';
import { REGISTER, NO_REGISTER } from '../register-ids.ts';
import { divider, floatAdder, floatMultiplier, pair, signExtended } from '../effects.ts';
import type { Field } from '../field.ts';
import { DOUBLE, SINGLE } from '../float/formats.ts';
import { INVALID } from '../float/rounding.ts';
import { type Execute, type InstructionSpec, type Operation, row, type Shape } from '../instruction.ts';
import { highOf, type SourceSpan, shape } from '../wiring.ts';
import { base, encoding, fd, fs1, fs2, fs3, immI, immS, rd, rm, rs1 } from './fields.ts';
import { BOX, DYNAMIC, FloatUnit } from './float-operands.ts';

const WORD = 2 ** 32;
const single = new FloatUnit(SINGLE);
const double = new FloatUnit(DOUBLE);

const dynamicMode: SourceSpan = (w) => (rm.get(w) === DYNAMIC ? REGISTER.frm : NO_REGISTER);
const load = shape('I', 'load', [fd, immI, base], { a: rs1, dest: fd, moreDests: [highOf(fd)] });
const storeWord = shape('S', 'store', [fs2, immS, base], { a: rs1, b: fs2 });
const storeDouble = shape('S', 'store', [fs2, immS, base], { a: rs1, b: fs2, more: [highOf(fs2)] });

/** `fmin` and `fmax` prefer a number to a NaN. */
function choose(pick: (a: number, b: number) => number, a: number, b: number): number {
  if (Number.isNaN(a)) return b;
  return Number.isNaN(b) ? a : pick(a, b);
}

/** Negative, zero or positive as `a` is below, at or above `b`. Any NaN is invalid here, even a quiet one. */
function order(x: Operation, a: number, b: number): number {
  if (Number.isNaN(a) || Number.isNaN(b)) x.accrue(INVALID);
  return a === b ? 0 : a - b;
}

function toInteger(x: Operation, f: FloatUnit, lowest: number, end: number): number {
  const whole = f.toWhole(f.a(x), lowest, end);
  const past = +(whole === end);
  if (end <= WORD) return signExtended(x, whole - past);
  return pair(x, Math.floor(whole / WORD) - past, (whole | 0) - past);
}

/** The F and D extensions, for integer registers of `xlen` bits. */
export function floatInstructions(xlen: 32 | 64): InstructionSpec[] {
  const highs = (register: Field | undefined): SourceSpan[] =>
    register && (register.type === 'fpr' || xlen === 64) ? [highOf(register)] : [];
  const high = (register: Field | undefined): SourceSpan => highs(register)[0] ?? NO_REGISTER;

  /** `FloatUnit` reads its operands in this order. */
  function form(...operands: Field[]): Shape {
    const [dest, a, b, c] = operands.filter((operand) => operand !== rm) as [Field, Field, Field?, Field?];
    const more = [
      high(a),
      high(b),
      ...(operands.includes(rm) ? [dynamicMode] : []),
      ...(c ? [c, high(c)] : []),
    ];
    return shape(c ? 'R4' : 'R', 'alu', operands, { a, b, more, dest, moreDests: highs(dest) });
  }

  const rounded = form(fd, fs1, fs2, rm);
  const fused = form(fd, fs1, fs2, fs3, rm);
  const unary = form(fd, fs1, rm);
  const binary = form(fd, fs1, fs2);
  const compare = form(rd, fs1, fs2);
  const toInt = form(rd, fs1, rm);
  const fromInt = form(fd, rs1, rm);
  const bitsOut = form(rd, fs1);
  const bitsIn = form(fd, rs1);

  function inFormat(f: FloatUnit, other: FloatUnit): InstructionSpec[] {
    const s = f.format.letter;
    const fmt = +(f === double);
    const op = (funct5: number, funct3 = 0, variant = 0): number =>
      encoding(0x53, funct3, (funct5 << 2) | fmt) | fs2.put(variant);
    const op4 = (opcode: number): number => encoding(opcode, 0, fmt);
    const float = (value: (x: Operation) => number): Execute => f.rounding((x) => f.write(x, value(x)));
    const integer = (lowest: number, end: number): Execute => f.rounding((x) => toInteger(x, f, lowest, end));
    const signA = (x: Operation): number => f.top(x.a, x.more[0]);
    const signB = (x: Operation): number => f.top(x.b, x.more[1]);

    // prettier-ignore
    const always = [
      row(`fadd.${s}`,    op(0x00),       rounded, float((x) => f.add(f.a(x), f.b(x))), floatAdder),
      row(`fsub.${s}`,    op(0x01),       rounded, float((x) => f.add(f.a(x), -f.b(x))), floatAdder),
      row(`fmul.${s}`,    op(0x02),       rounded, float((x) => f.multiply(f.a(x), f.b(x))), floatMultiplier),
      row(`fdiv.${s}`,    op(0x03),       rounded, float((x) => f.divide(f.a(x), f.b(x))), divider),
      row(`fsqrt.${s}`,   op(0x0b),       unary,   float((x) => f.squareRoot(f.a(x))), divider),
      row(`fmadd.${s}`,   op4(0x43),      fused,   float((x) => f.multiplyAdd(f.a(x), f.b(x), f.c(x))), floatMultiplier),
      row(`fmsub.${s}`,   op4(0x47),      fused,   float((x) => f.multiplyAdd(f.a(x), f.b(x), -f.c(x))), floatMultiplier),
      row(`fnmsub.${s}`,  op4(0x4b),      fused,   float((x) => f.multiplyAdd(-f.a(x), f.b(x), f.c(x))), floatMultiplier),
      row(`fnmadd.${s}`,  op4(0x4f),      fused,   float((x) => f.multiplyAdd(-f.a(x), f.b(x), -f.c(x))), floatMultiplier),
      row(`fsgnj.${s}`,   op(0x04, 0),    binary,  (x) => f.withSign(x, signB(x))),
      row(`fsgnjn.${s}`,  op(0x04, 1),    binary,  (x) => f.withSign(x, ~signB(x))),
      row(`fsgnjx.${s}`,  op(0x04, 2),    binary,  (x) => f.withSign(x, signA(x) ^ signB(x))),
      row(`fmin.${s}`,    op(0x05, 0),    binary,  (x) => f.write(x, choose(Math.min, f.a(x), f.b(x))), floatAdder),
      row(`fmax.${s}`,    op(0x05, 1),    binary,  (x) => f.write(x, choose(Math.max, f.a(x), f.b(x))), floatAdder),
      row(`fle.${s}`,     op(0x14, 0),    compare, (x) => signExtended(x, +(order(x, f.a(x), f.b(x)) <= 0)), floatAdder),
      row(`flt.${s}`,     op(0x14, 1),    compare, (x) => signExtended(x, +(order(x, f.a(x), f.b(x)) < 0)), floatAdder),
      row(`feq.${s}`,     op(0x14, 2),    compare, (x) => signExtended(x, +(f.a(x) === f.b(x))), floatAdder),
      row(`fclass.${s}`,  op(0x1c, 1),    bitsOut, (x) => signExtended(x, 1 << f.classify(x))),
      row(`fcvt.w.${s}`,  op(0x18, 0, 0), toInt,   integer(-WORD / 2, WORD / 2), floatAdder),
      row(`fcvt.wu.${s}`, op(0x18, 0, 1), toInt,   integer(0, WORD), floatAdder),
      row(`fcvt.${s}.w`,  op(0x1a, 0, 0), fromInt, float((x) => f.multiply(x.a, 1)), floatAdder),
      row(`fcvt.${s}.wu`, op(0x1a, 0, 1), fromInt, float((x) => f.multiply(x.a >>> 0, 1)), floatAdder),
      row(`fcvt.${s}.${other.format.letter}`, op(0x08, 0, 1 - fmt), unary, float((x) => f.multiply(other.a(x), 1)), floatAdder),
    ];
    // prettier-ignore
    return xlen === 32 ? always : [
      ...always,
      row(`fcvt.l.${s}`,  op(0x18, 0, 2), toInt,   integer((-WORD * WORD) / 2, (WORD * WORD) / 2), floatAdder),
      row(`fcvt.lu.${s}`, op(0x18, 0, 3), toInt,   integer(0, WORD * WORD), floatAdder),
      row(`fcvt.${s}.l`,  op(0x1a, 0, 2), fromInt, float((x) => f.multiplyAdd(x.more[0], WORD, x.a >>> 0)), floatAdder),
      row(`fcvt.${s}.lu`, op(0x1a, 0, 3), fromInt, float((x) => f.multiplyAdd(x.more[0] >>> 0, WORD, x.a >>> 0)), floatAdder),
    ];
  }

  // prettier-ignore
  return [
    ...inFormat(single, double),
    ...inFormat(double, single),
    row('flw',     encoding(0x07, 2),       load,        accesses.effectiveAddress, accesses.loadWordUnder(BOX)),
    row('fld',     encoding(0x07, 3),       load,        accesses.effectiveAddress, accesses.loadDouble),
    row('fsw',     encoding(0x27, 2),       storeWord,   accesses.effectiveAddress, accesses.storeWord),
    row('fsd',     encoding(0x27, 3),       storeDouble, accesses.effectiveAddress, accesses.storeDouble),
    row('fmv.x.s', encoding(0x53, 0, 0x70), bitsOut,     (x) => signExtended(x, x.a)),
    row('fmv.s.x', encoding(0x53, 0, 0x78), bitsIn,      (x) => pair(x, BOX, x.a)),
    ...(xlen === 32 ? [] : [
      row('fmv.x.d', encoding(0x53, 0, 0x71), bitsOut,   (x) => pair(x, x.more[0], x.a)),
      row('fmv.d.x', encoding(0x53, 0, 0x79), bitsIn,    (x) => pair(x, x.more[0], x.a)),
    ]),
  ];
}
