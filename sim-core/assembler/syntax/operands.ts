import { FLOAT_BASE } from '../../isa/register-ids.ts';
import type { IsaName } from '../../isa/instruction.ts';
import { findRegister } from '../../isa/lookup/registers.ts';
import { INSTRUCTION_SETS } from '../../isa/lookup/sets.ts';
import { type SourceSpan, type Problem, refuse } from '../diagnostics/diagnostic.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { constant, type Cursor, type Expression, startsSigned } from './expression.ts';
import { floatOf } from './literals.ts';
import { isSign, type Token } from './tokens.ts';

/** A bare word such as `s1` may be a register or a label, so it is both until an instruction's form decides. */
export interface Operand {
  readonly place: SourceSpan;
  readonly first: Token;
  /** Its text, if it is one word. */
  readonly word?: string;
  readonly gpr?: number;
  readonly fpr?: number;
  /** A register in parentheses. */
  readonly base?: number;
  readonly expression?: Expression;
  /** The offset that `($t0)` leaves out. */
  readonly implied?: boolean;
  /** A number with a fraction or an exponent. */
  readonly float?: number;
  /** Set once its value has been asked for and needs a symbol that is still to come. */
  awaited?: boolean;
}

/** Spellings met so far. Most operands are registers, and this spares folding their case each time. */
const seen: Record<IsaName, Map<string, number>> = { mips32: new Map(), rv32: new Map(), rv64: new Map() };

/** An integer register's number, or `FLOAT_BASE` more than a floating-point register's. */
export function registerOf(isa: IsaName, token: Token | undefined): number | undefined {
  if (token?.kind !== 'name' || (isa !== 'mips32' && token.text.startsWith('$'))) return undefined;
  const register = seen[isa].get(token.text) ?? findRegister(isa, token.text);
  if (register === undefined || register < 0 || register >= FLOAT_BASE + 32) return undefined;
  seen[isa].set(token.text, register);
  return register;
}

export function unknownRegister(isa: IsaName, token: Token): Problem {
  const name = token.text;
  const other = isa === 'mips32' ? 'rv32' : 'mips32';
  if (name.startsWith('$') === (other === 'mips32') && registerOf(other, token) !== undefined)
    return { code: 'foreign-register', name, isa, other };
  const { registerNames, floatNames } = INSTRUCTION_SETS[isa];
  // A letter O for a zero, or an l for a one, is the usual slip.
  const meant = name.replace(/(?<=[a-z])o$/i, '0').replace(/(?<=[a-z])l$/i, '1');
  return { code: 'unknown-register', name, suggestion: nearest(meant, [...registerNames, ...floatNames]) };
}

function readBase(cursor: Cursor, isa: IsaName, afterOffset: boolean): Operand | undefined {
  const first = cursor.peek(1);
  if (!isSign(cursor.peek(), '(') || first?.kind !== 'name') return undefined;
  const base = registerOf(isa, first);
  const closed = isSign(cursor.peek(2), ')');
  if (base === undefined || base >= FLOAT_BASE)
    return afterOffset && closed ? refuse(first, unknownRegister(isa, first)) : undefined;
  if (!closed)
    return cursor.peek(2) ? undefined : refuse(cursor.next(), { code: 'unclosed', opener: '(', closer: ')' });
  cursor.at += 3;
  return { place: first, first, base };
}

function readOperand(cursor: Cursor, isa: IsaName): Operand {
  const start = cursor.at;
  const first = cursor.tokens[start];
  const register = registerOf(isa, first);
  if (register !== undefined) {
    const gpr = register < FLOAT_BASE ? register : undefined;
    const fpr = register < FLOAT_BASE ? undefined : register - FLOAT_BASE;
    const marked = first.text.startsWith('$');
    const after = cursor.peek(1);
    if (
      marked ||
      after?.kind !== 'sign' ||
      ',('.includes(after.text) ||
      startsSigned(cursor.tokens, start + 1)
    ) {
      cursor.at++;
      const expression = marked ? undefined : cursor.names.symbol(first);
      return { place: first, first, word: first.text, gpr, fpr, expression };
    }
  }
  const negative = isSign(first, '-');
  const digits = cursor.peek(+negative);
  const float = digits?.kind === 'number' && /[.e]/i.test(digits.text) ? floatOf(digits) : undefined;
  if (float !== undefined) {
    cursor.at += 1 + +negative;
    return { place: cursor.since(start), first, word: digits?.text, float: negative ? -float : float };
  }
  const expression = cursor.expression();
  return {
    place: cursor.since(start),
    first,
    word: cursor.at === start + 1 ? first.text : undefined,
    expression,
  };
}

export function readOperands(cursor: Cursor, isa: IsaName): Operand[] {
  const operands: Operand[] = [];
  while (cursor.more()) {
    const last = operands.at(-1);
    const adjoins = !isSign(cursor.peek(-1), ',');
    const afterOffset = !!last?.expression && (last.gpr ?? last.fpr) === undefined;
    const base = readBase(cursor, isa, afterOffset && adjoins);
    if (base && !afterOffset && !(last?.expression && adjoins && operands.length > 1))
      operands.push({ place: base.place, first: base.first, expression: constant(0n), implied: true });
    operands.push(base ?? readOperand(cursor, isa));
  }
  return operands;
}
