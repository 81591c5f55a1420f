import type { Assembly } from './assembly.ts';
import { type SourceSpan, refuse, refuseLimit } from './diagnostics/diagnostic.ts';
import { LIMITS } from './diagnostics/limits.ts';
import type { Origin } from '../records/program.ts';
import { constant, type Cursor, type Expression } from './syntax/expression.ts';
import { bytesOf, floatOf } from './syntax/literals.ts';
import { isSign } from './syntax/tokens.ts';

/** The cursor stands after the directive's name. */
export type Directive = (assembly: Assembly, cursor: Cursor, origin: Origin) => void;

function place(
  assembly: Assembly,
  at: SourceSpan,
  origin: Origin,
  size: number,
  count: number,
  expression: Expression,
): void {
  const { address } = assembly.sections;
  const block = assembly.reserve(size * count, at, origin);
  const write = (): void => {
    const { value } = expression() ?? { value: 0n };
    if (value !== BigInt.asIntN(8 * size, value) && value !== BigInt.asUintN(8 * size, value))
      assembly.report.warn(at, { code: 'truncated', value: `${value}`, bytes: size });
    const low = Number(BigInt.asIntN(32, value));
    for (let to = address; value && to < address + size * count; to += size) {
      block.put(to, Math.min(size, 4), low);
      if (size === 8) block.put(to + 4, 4, Number(value >> 32n));
    }
  };
  if (expression()?.labels === 0) write();
  else assembly.later(write);
}

/** A list of values, each of which `: count` may repeat. */
const list =
  (size: number, aligned: boolean, read: (cursor: Cursor, assembly: Assembly) => Expression): Directive =>
  (assembly, cursor, origin) => {
    while (cursor.more()) {
      const start = cursor.at;
      if (aligned && assembly.mode.autoAlign) assembly.align(size, cursor.tokens[start]);
      const expression = read(cursor, assembly);
      const at = cursor.since(start);
      place(assembly, at, origin, size, cursor.accept(':') ? cursor.number(1, Infinity) : 1, expression);
    }
  };

const integers = (size: number, aligned = true): Directive =>
  list(size, aligned, (cursor) => cursor.expression());

const floats = (size: 4 | 8): Directive =>
  list(size, true, (cursor) => {
    const signed = isSign(cursor.peek(), '-') || isSign(cursor.peek(), '+');
    const digits = cursor.peek(+signed);
    const magnitude = digits && floatOf(digits);
    const negative = isSign(cursor.peek(), '-');
    if (magnitude !== undefined) cursor.at += 1 + +signed;
    const value =
      magnitude === undefined ? cursor.number(-Infinity, Infinity) : negative ? -magnitude : magnitude;
    const view = new DataView(new ArrayBuffer(8));
    if (size === 4) view.setFloat32(0, value, true);
    else view.setFloat64(0, value, true);
    return constant(view.getBigInt64(0, true));
  });

const strings =
  (terminated: boolean): Directive =>
  (assembly, cursor, origin) => {
    while (cursor.more()) {
      const token = cursor.expect('string');
      const bytes = bytesOf(token);
      const size = bytes.length + +terminated;
      const block = assembly.reserve(size, token, origin);
      block.bytes.set(bytes, block.length - size);
    }
  };

const fromGlobalPointer = list(4, true, (cursor, { layout }) => {
  const address = cursor.expression();
  return () => {
    const quantity = address();
    return quantity && { ...quantity, value: quantity.value - BigInt(layout.globalPointer) };
  };
});

export const optional = (cursor: Cursor, min: number, max: number, fallback: number): number =>
  cursor.more() ? cursor.number(min, max) : fallback;

export function readSize(cursor: Cursor): number {
  const size = cursor.number(-Infinity, Infinity);
  const at = cursor.since(cursor.at - 1);
  if (size < 0) refuse(at, { code: 'out-of-range', value: `${size}`, min: 0, max: LIMITS.memory });
  return size > LIMITS.memory ? refuseLimit(at, 'memory') : size;
}

export const space: Directive = (assembly, cursor, origin) => {
  const count = readSize(cursor);
  place(assembly, cursor.since(0), origin, 1, count, constant(BigInt(optional(cursor, -128, 255, 0))));
};

export const fill: Directive = (assembly, cursor, origin) => {
  const count = readSize(cursor);
  const size = optional(cursor, 1, 8, 1);
  place(assembly, cursor.since(0), origin, size, count, cursor.more() ? cursor.expression() : constant(0n));
};

/** The directives that a following line of bare values continues, under each of their names. */
export const VALUE_DIRECTIVES: Readonly<Record<string, Directive>> = {
  '.word .long .int': integers(4),
  '.half .short .hword': integers(2),
  '.byte': integers(1),
  '.dword .quad': integers(8),
  '.2byte': integers(2, false),
  '.4byte': integers(4, false),
  '.8byte': integers(8, false),
  '.float .single': floats(4),
  '.double': floats(8),
  '.ascii': strings(false),
  '.asciiz .asciz .string': strings(true),
  '.gpword': fromGlobalPointer,
};
