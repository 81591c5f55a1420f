import { type SourceSpan, refuse, refuseLimit } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import { characterOf, integerOf } from './literals.ts';
import { isSign, span, type Token } from './tokens.ts';

export interface Quantity {
  readonly value: bigint;
  /** Labels added, less labels subtracted. At 0 it is a plain number, and otherwise an address. */
  readonly labels: number;
}

/** Gives undefined while a symbol is still to be defined. After the last line it gives a value or refuses. */
export type Expression = () => Quantity | undefined;

/** What names mean at the statement in hand. */
export interface Names {
  symbol(token: Token): Expression;
  /** `%hi(argument)` and its like. */
  relocation(operator: Token, argument: Expression, first: Token): Expression;
}

export const constant = (value: bigint, labels = 0): Expression => {
  const quantity = { value, labels };
  return () => quantity;
};

type Operator = readonly [precedence: number, apply: (a: bigint, b: bigint) => bigint | boolean];
const shiftCount = (count: bigint): bigint => (count < 0n || count > 64n ? 64n : count);

/** C's operators, with C's precedence. */
const BINARY = new Map<string, Operator>([
  ['||', [1, (a, b) => !!(a || b)]],
  ['&&', [2, (a, b) => !!(a && b)]],
  ['|', [3, (a, b) => a | b]],
  ['^', [4, (a, b) => a ^ b]],
  ['&', [5, (a, b) => a & b]],
  ['==', [6, (a, b) => a === b]],
  ['!=', [6, (a, b) => a !== b]],
  ['<', [7, (a, b) => a < b]],
  ['>', [7, (a, b) => a > b]],
  ['<=', [7, (a, b) => a <= b]],
  ['>=', [7, (a, b) => a >= b]],
  ['<<', [8, (a, b) => a << shiftCount(b)]],
  ['>>', [8, (a, b) => a >> shiftCount(b)]],
  ['+', [9, (a, b) => a + b]],
  ['-', [9, (a, b) => a - b]],
  ['*', [10, (a, b) => a * b]],
  ['/', [10, (a, b) => a / b]],
  ['%', [10, (a, b) => a % b]],
]);

/** A prefix operator, as a binary one with a fixed left side. */
const UNARY = new Map<string, readonly [bigint, string]>([
  ['-', [0n, '-']],
  ['+', [0n, '+']],
  ['~', [-1n, '^']],
  ['!', [0n, '==']],
]);

function combine(sign: string, place: SourceSpan, left: Expression, right: Expression): Expression {
  const [, apply] = BINARY.get(sign) as Operator;
  return () => {
    const [a, b] = [left(), right()];
    if (!a || !b) return undefined;
    if (b.value === 0n && (sign === '/' || sign === '%')) refuse(place, { code: 'division-by-zero' });
    const labels =
      sign === '-' ? a.labels - b.labels : sign === '+' ? a.labels + b.labels : a.labels || b.labels;
    return { value: BigInt.asIntN(64, BigInt(apply(a.value, b.value))), labels };
  };
}

export function refuseToken(token: Token): never {
  const { kind, text } = token;
  if (kind === 'unclosed') refuse(token, { code: 'unclosed', opener: text, closer: text });
  refuse(token, { code: kind === 'stray' ? 'unexpected-character' : 'unexpected-token', text });
}

/** Whether the token at `at` is the sign of a new operand, as in `1 -2` where the comma is left out. */
export const startsSigned = (tokens: readonly Token[], at: number): boolean =>
  (isSign(tokens[at], '-') || isSign(tokens[at], '+')) &&
  tokens[at].spaced &&
  tokens[at + 1]?.spaced === false;

/** Reads the tokens of one statement from left to right. */
export class Cursor {
  readonly tokens: readonly Token[];
  at: number;
  readonly names: Names;
  private terms = 0;

  constructor(tokens: readonly Token[], at: number, names: Names) {
    this.tokens = tokens;
    this.at = at;
    this.names = names;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  next(): Token {
    return this.tokens[this.at++] ?? refuse(this.tokens[this.tokens.length - 1], { code: 'missing-value' });
  }

  accept(sign: string): boolean {
    const found = isSign(this.peek(), sign);
    if (found) this.at++;
    return found;
  }

  /** Passes commas, which are optional, and says whether anything is left. */
  more(): boolean {
    while (this.accept(','));
    return this.at < this.tokens.length;
  }

  expect(kind: Token['kind']): Token {
    this.more();
    const token = this.next();
    return token.kind === kind ? token : refuseToken(token);
  }

  end(): void {
    if (this.more()) refuseToken(this.next());
  }

  /** From the token at `start` to the last one read. */
  since(start: number): SourceSpan {
    return span(this.tokens[start], this.tokens[this.at - 1]);
  }

  expression(): Expression {
    this.terms = 0;
    return this.binary(1, false);
  }

  /** An expression whose value is needed now, because it decides where later things go. */
  number(min: number, max: number): number {
    this.more();
    const start = this.at;
    const value = this.expression()()?.value ?? refuse(this.since(start), { code: 'not-constant' });
    if (value < min || value > max)
      refuse(this.since(start), { code: 'out-of-range', value: `${value}`, min, max });
    return Number(value);
  }

  private binary(lowest: number, enclosed: boolean): Expression {
    let left = this.term();
    for (let token = this.peek(); token?.kind === 'sign'; token = this.peek()) {
      const [precedence] = BINARY.get(token.text) ?? [0];
      if (precedence < lowest) break;
      if (!enclosed && this.peek(-1)?.kind !== 'name' && startsSigned(this.tokens, this.at)) break;
      this.at++;
      left = combine(token.text, token, left, this.binary(precedence + 1, enclosed));
    }
    return left;
  }

  private term(): Expression {
    const token = this.next();
    const { kind, text } = token;
    if (++this.terms > LIMITS.expression) refuseLimit(token, 'expression');
    if (kind === 'number')
      return /^\d+[bf]$/.test(text) ? this.names.symbol(token) : constant(integerOf(token));
    if (kind === 'character') return constant(characterOf(token));
    if (kind === 'name') {
      if (text.startsWith('%') && isSign(this.peek(), '(')) {
        const first = this.peek(1) ?? token;
        return this.names.relocation(token, this.term(), first);
      }
      // Everything is linked statically, so a call through the linkage table is a plain call.
      if (isSign(this.peek(), '@') && this.peek(1)?.text === 'plt') this.at += 2;
      return this.names.symbol(token);
    }
    if (isSign(token, '(')) {
      const inner = this.binary(1, true);
      return this.accept(')') ? inner : refuse(token, { code: 'unclosed', opener: '(', closer: ')' });
    }
    const [left, sign] = (kind === 'sign' ? UNARY.get(text) : undefined) ?? refuseToken(token);
    return combine(sign, token, constant(left), this.term());
  }
}
