import * as accesses from '../accesses.ts';
import { REGISTER } from '../register-ids.ts';
import { conditional, divider, floatAdder, floatMultiplier, moveIf, pair } from '../effects.ts';
import { type Field, field } from '../field.ts';
import { doubleOf, highBits, lowBits, singleBits, singleOf } from '../float/formats.ts';
import { DOWN, NEAREST_EVEN, roundToWhole, TOWARD_ZERO, UP } from '../float/rounding.ts';
import { type InstructionSpec, type Operation, row, type Shape } from '../instruction.ts';
import { highOf, type SourceSpan, shape } from '../wiring.ts';
import { base, offset, opcode, rd, rs, rt, signedImm } from './fields.ts';

const COP1 = opcode(0x11);
const SIGN = 1 << 31;
const MAX_WORD = 0x7fffffff;
/** The bit that makes a test of a condition flag ask for true. */
const IF_TRUE = 1 << 16;

/** A double lies in an even register and the next, low half first. Its high half travels in `more`. */
interface Precision {
  readonly letter: string;
  readonly fmt: number;
  readonly fd: Field;
  readonly fs: Field;
  readonly ft: Field;
  a(x: Operation): number;
  b(x: Operation): number;
  write(x: Operation, value: number): number;
  /** A copy of the first operand's bits, with the sign bit cleared, flipped or left alone. */
  copy(x: Operation, clear: number, flip: number): number;
}

const registers = (type: 'fpr' | 'fpr-pair'): Pick<Precision, 'fd' | 'fs' | 'ft'> => ({
  fd: field('fd', type, [[10, 6]]),
  fs: field('fs', type, [[15, 11]]),
  ft: field('ft', type, [[20, 16]]),
});

const single: Precision = {
  letter: 's',
  fmt: 0x10,
  ...registers('fpr'),
  a: (x) => singleOf(x.a),
  b: (x) => singleOf(x.b),
  write: (_, value) => singleBits(value),
  copy: (x, clear, flip) => (x.a & ~clear) ^ flip,
};
const double: Precision = {
  letter: 'd',
  fmt: 0x11,
  ...registers('fpr-pair'),
  a: (x) => doubleOf(x.a, x.more[0]),
  b: (x) => doubleOf(x.b, x.more[1]),
  write: (x, value) => pair(x, highBits(value), lowBits(value)),
  copy: (x, clear, flip) => pair(x, (x.more[0] & ~clear) ^ flip, x.a),
};

const testedFlag = field('cc', 'number', [[20, 18]], { omitted: 0 });
const setFlag = field('cc', 'number', [[10, 8]], { omitted: 0 });

const place = (operand: Field): SourceSpan =>
  operand.type === 'number' ? (w) => REGISTER.fcc0 + operand.get(w) : operand;
const highs = (...operands: (Field | undefined)[]): SourceSpan[] =>
  operands.flatMap((operand) => (operand?.type === 'fpr-pair' ? [highOf(operand)] : []));

/** An instruction that writes its first operand and reads the others. */
const form = (dest: Field, a: Field, b?: Field): Shape =>
  shape('FR', 'alu', b ? [dest, a, b] : [dest, a], {
    a,
    b: b && place(b),
    more: highs(a, b),
    dest: place(dest),
    moreDests: highs(dest),
  });

const load = ({ ft }: Precision): Shape =>
  shape('I', 'load', [ft, signedImm, base], { a: rs, dest: ft, moreDests: highs(ft) });
const store = ({ ft }: Precision): Shape =>
  shape('I', 'store', [ft, signedImm, base], { a: rs, b: ft, more: highs(ft) });
const moveFrom = (fs: Field, a: SourceSpan): Shape => shape('FR', 'alu', [rt, fs], { a, dest: rt });
const moveTo = (fs: Field, dest: SourceSpan): Shape => shape('FR', 'alu', [rt, fs], { b: rt, dest });
const branch = shape('FI', 'branch', [testedFlag, offset], { a: place(testedFlag) });

/** What does not fit in a word, a NaN included, becomes the largest word. */
function toWord(value: number, mode: number): number {
  const whole = roundToWhole(value, mode);
  return (whole | 0) === whole ? whole | 0 : MAX_WORD;
}

/** MARS's `cvt.w` is Java's cast: it truncates and saturates, and a NaN becomes 0. */
const cast = (value: number): number => Math.min(Math.max(value, SIGN), MAX_WORD) | 0;

/** A condition's number has one bit each for unordered, equal and less. */
const CONDITIONS = 'f un eq ueq olt ult ole ule sf ngle seq ngl lt nge le ngt'.split(' ');
const relation = (a: number, b: number): number => (a < b ? 4 : a === b ? 2 : a > b ? 0 : 1);

function inPrecision(f: Precision, other: Precision): InstructionSpec[] {
  const { letter: s, fd, fs, ft } = f;
  const op = (funct: number, fmt = f.fmt): number => COP1 | rs.put(fmt) | funct;
  const convert = 0x10 + f.fmt;
  const binary = form(fd, fs, ft);
  const unary = form(fd, fs);
  const word = form(single.fd, fs);
  const copyIf = (x: Operation, condition: boolean): number => {
    if (!condition) x.keep();
    return f.copy(x, 0, 0);
  };

  // prettier-ignore
  return [
    row(`add.${s}`,     op(0x00), binary, (x) => f.write(x, f.a(x) + f.b(x)), floatAdder),
    row(`sub.${s}`,     op(0x01), binary, (x) => f.write(x, f.a(x) - f.b(x)), floatAdder),
    row(`mul.${s}`,     op(0x02), binary, (x) => f.write(x, f.a(x) * f.b(x)), floatMultiplier),
    row(`div.${s}`,     op(0x03), binary, (x) => f.write(x, f.a(x) / f.b(x)), divider),
    row(`sqrt.${s}`,    op(0x04), unary,  (x) => f.write(x, Math.sqrt(f.a(x))), divider),
    row(`abs.${s}`,     op(0x05), unary,  (x) => f.copy(x, SIGN, 0)),
    row(`mov.${s}`,     op(0x06), unary,  (x) => f.copy(x, 0, 0)),
    row(`neg.${s}`,     op(0x07), unary,  (x) => f.copy(x, 0, SIGN)),
    row(`round.w.${s}`, op(0x0c), word,   (x) => toWord(f.a(x), NEAREST_EVEN), floatAdder),
    row(`trunc.w.${s}`, op(0x0d), word,   (x) => toWord(f.a(x), TOWARD_ZERO), floatAdder),
    row(`ceil.w.${s}`,  op(0x0e), word,   (x) => toWord(f.a(x), UP), floatAdder),
    row(`floor.w.${s}`, op(0x0f), word,   (x) => toWord(f.a(x), DOWN), floatAdder),
    row(`cvt.w.${s}`,   op(0x24), word,   (x) => cast(f.a(x)), floatAdder),
    row(`cvt.${s}.w`,               op(convert, 0x14),      form(fd, single.fs), (x) => f.write(x, x.a), floatAdder),
    row(`cvt.${s}.${other.letter}`, op(convert, other.fmt), form(fd, other.fs),  (x) => f.write(x, other.a(x)), floatAdder),
    row(`movf.${s}`,    op(0x11),           form(fd, fs, testedFlag), (x) => copyIf(x, x.b === 0), conditional),
    row(`movt.${s}`,    op(0x11) | IF_TRUE, form(fd, fs, testedFlag), (x) => copyIf(x, x.b !== 0), conditional),
    row(`movz.${s}`,    op(0x12),           form(fd, fs, rt),         (x) => copyIf(x, x.b === 0), conditional),
    row(`movn.${s}`,    op(0x13),           form(fd, fs, rt),         (x) => copyIf(x, x.b !== 0), conditional),
    ...CONDITIONS.map((name, bits) =>
      row(`c.${name}.${s}`, op(0x30 | bits), form(setFlag, fs, ft), (x) => +((relation(f.a(x), f.b(x)) & bits) !== 0), floatAdder)),
  ];
}

// prettier-ignore
export const floatInstructions: readonly InstructionSpec[] = [
  ...inPrecision(single, double),
  ...inPrecision(double, single),
  row('mfc1',  COP1 | rs.put(0),           moveFrom(single.fs, single.fs),         (x) => x.a),
  row('mfhc1', COP1 | rs.put(3),           moveFrom(double.fs, highOf(double.fs)), (x) => x.a),
  row('mtc1',  COP1 | rs.put(4),           moveTo(single.fs, single.fs),           (x) => x.b),
  row('mthc1', COP1 | rs.put(7),           moveTo(double.fs, highOf(double.fs)),   (x) => x.b),
  row('bc1f',  COP1 | rs.put(8),           branch,                   (x) => +(x.a === 0)),
  row('bc1t',  COP1 | rs.put(8) | IF_TRUE, branch,                   (x) => +(x.a !== 0)),
  row('movf',  0x01,                       { ...form(rd, rs, testedFlag), format: 'R' }, (x) => moveIf(x, x.b === 0), conditional),
  row('movt',  0x01 | IF_TRUE,             { ...form(rd, rs, testedFlag), format: 'R' }, (x) => moveIf(x, x.b !== 0), conditional),
  row('lwc1',  opcode(0x31), load(single),  accesses.effectiveAddress, accesses.loadWord),
  row('ldc1',  opcode(0x35), load(double),  accesses.effectiveAddress, accesses.loadDouble),
  row('swc1',  opcode(0x39), store(single), accesses.effectiveAddress, accesses.storeWord),
  row('sdc1',  opcode(0x3d), store(double), accesses.effectiveAddress, accesses.storeDouble),
];
