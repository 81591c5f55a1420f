import { refuse } from '../diagnostics/diagnostic.ts';
import type { Token } from './tokens.ts';

const ESCAPES: Readonly<Record<string, number | undefined>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
};
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|(.))|[^\\]+/gsu;
const utf8 = new TextEncoder();

/** The bytes of a quoted token: UTF-8, with C's escapes. */
export function bytesOf({ text }: Token): number[] {
  return [...text.matchAll(PIECE)].flatMap(([whole, octal, hex, unicode, letter]) => {
    if (octal ?? hex) return [(octal ? parseInt(octal, 8) : parseInt(hex, 16)) & 0xff];
    const characters = unicode ? String.fromCharCode(parseInt(unicode, 16)) : (letter ?? whole);
    return ESCAPES[letter] ?? [...utf8.encode(characters)];
  });
}

export function characterOf(token: Token): bigint {
  const bytes = bytesOf(token);
  if (bytes.length === 1) return BigInt(bytes[0]);
  if ([...token.text].length !== 1) refuse(token, { code: 'bad-character', text: token.text });
  return BigInt(token.text.codePointAt(0) ?? 0);
}

const FLOAT = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** A leading zero means octal, in MARS, RARS and the GNU assembler alike. */
export function integerOf(token: Token): bigint {
  const { text } = token;
  if (/^(?:0|[1-9]\d{0,14})$/.test(text)) return BigInt(Number(text));
  if (text.length <= 80 && /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(text)) {
    const value = BigInt(/^0[0-7]+$/.test(text) ? `0o${text}` : text);
    if (value < 1n << 64n) return BigInt.asIntN(64, value);
  }
  refuse(token, { code: FLOAT.test(text) && /\D/.test(text) ? 'not-integer' : 'bad-number', text });
}

/** The value of a token that is written as a decimal fraction, or names an infinity or a NaN. */
export function floatOf({ kind, text }: Token): number | undefined {
  if (kind === 'number') return FLOAT.test(text) ? Number(text) : undefined;
  if (kind === 'name' && /^(?:inf|infinity|nan)$/i.test(text)) return /^i/i.test(text) ? Infinity : NaN;
  return undefined;
}
