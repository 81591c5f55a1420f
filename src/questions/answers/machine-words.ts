// The contents of a register, a latch or a word of memory, as people write them.
import { readNumber, withoutLabel } from './numbers.ts';

const RADIXES: Readonly<Record<string, number>> = { h: 16, b: 2, d: 10, o: 8, 16: 16, 2: 2, 10: 10, 8: 8 };

type Spelling = readonly [digits: string, radix: number];

/** Each radix that a spelling may be in, the likeliest first. None for a plain short number. */
function spellingsOf(text: string): Spelling[] {
  const [, verilog, after] = /^\d*'s?([hbdo])([\da-f]+)$/.exec(text) ?? [];
  if (verilog) return [[after, RADIXES[verilog]]];
  const [, bracketed, subscript] = /^\(([\da-f]+)\)(16|2|10|8|[hbdo])$/.exec(text) ?? [];
  if (bracketed) return [[bracketed, RADIXES[subscript]]];
  if (/^0x[\da-f]+h?$|^[\da-f]+h(ex)?$/.test(text)) return [[text.replace(/^0x|h(ex)?$/g, ''), 16]];
  if (/^0b[01]+$/.test(text)) return [[text.slice(2), 2]];
  if (/^0\d{3}$|^\d{5,}$/.test(text)) return [10, 16, 2].map((radix) => [text, radix]);
  if (!/^(?=.*[a-f])[\da-f]+$/.test(text)) return [];
  // A last B or D may be a digit, or name the radix.
  const named: Spelling[] = /^\d+[bd]$/.test(text) ? [[text.slice(0, -1), RADIXES[text.slice(-1)]]] : [];
  return [...named, [text, 16]];
}

function valueOf([digits, radix]: Spelling): number[] {
  if (![...digits].every((digit) => parseInt(digit, 16) < radix)) return [];
  const value = [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(parseInt(digit, 16)), 0n);
  // A negative RV64 value may be written with all 64 bits.
  return [Number(value < 2n ** 64n ? BigInt.asIntN(64, value) : value)];
}

/** Just the value's own characters. */
export const bareWord = (written: string): string =>
  withoutLabel(written.normalize('NFKC'))
    .toLowerCase()
    .replace(/^[^,;]*[^!<>,;]=/, '')
    .replaceAll(/[\s_]|[.。;]$/g, '');

/** All that a text may mean. `00000012` and `1B` each have two meanings. */
export function readWord(written: string): number[] {
  const spellings = spellingsOf(bareWord(written));
  const number = spellings.length === 0 ? readNumber(written) : undefined;
  return number?.unit === '' ? [number.value] : [...new Set(spellings.flatMap(valueOf))];
}
