import { hex } from '../../sim-core/isa/disassemble.ts';

export interface WrittenNumber {
  readonly value: number;
  /** The digits after the point, if it was written as a decimal. */
  readonly decimals: number;
  /** The word after it, in lower case, or ''. */
  readonly unit: string;
}

// prettier-ignore
const COUNTED = /^(?:(?:clock|stall|lost)?(?:cycles?|clocks?|ccs?|clks?|stalls?|bubbles?|nops?|instructions?|instrs?|branch(?:es)?|mispredictions?|misses|forwards?|exceptions?|interrupts?|times(?:faster|asfast)?|x|×|cpi|ipc|cyclesperinstruction)|[个条次拍倍]?(?:时钟)?(?:周期|指令|停顿|气泡|分支|时钟)?)$/;
// prettier-ignore
const UNITS: Readonly<Record<string, string>> = {
  '%': '%', percent: '%', ps: 'ps', ns: 'ns', us: 'us', μs: 'us', ms: 'ms', s: 's', sec: 's', second: 's', seconds: 's',
  mhz: 'mhz', ghz: 'ghz', mips: 'mips', 皮秒: 'ps', 纳秒: 'ns', 微秒: 'us', 毫秒: 'ms', 秒: 's',
};
const DECIMAL = String.raw`(?:\d[\d,]*(?:\.\d*)?|\.\d+)`;
const NUMBER = new RegExp(
  String.raw`^([+-]?)\s*(?:(0x[\da-f]+|0b[01]+)|(${DECIMAL})(?:(?:e|\s*[x×*]\s*10\s*\^\s*)([+-]?\d{1,3})|\s*[/÷]\s*(${DECIMAL}))?)(.*)$`,
);

/** `1,200` and `1,234,567` group digits, and `1,2` has a decimal comma. */
function withPoint(digits: string, commaIsPoint: boolean): string {
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits);
  const ambiguous = /^\d+,\d+$/.test(digits);
  return grouped && !(ambiguous && commaIsPoint) ? digits.replaceAll(',', '') : digits.replace(',', '.');
}

/** Reads a number as people type it. `commaIsPoint` settles `1,195`, for quantities that are never so large. */
export function readNumber(written: string, commaIsPoint = false): WrittenNumber | undefined {
  const text = written
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[\u200b-\u200d\ufeff]/g, '')
    .replaceAll(/[−–]/g, '-')
    .replaceAll('。', '.')
    .replaceAll('⁄', '/')
    .trim()
    .replace(/^(?:[a-z-]*\s*[=≈~]|about|大?约|一?共)\s*/, '')
    .replaceAll(/(?<=\d) (?=\d{3}(?!\d))/g, '');
  const [, sign, based, digits, exponent, divisor, rest] = NUMBER.exec(text) ?? [];
  if (rest === undefined || text === '0x') return undefined;
  const word = rest.replaceAll(/\s|\.$/g, '');
  const unit = Object.hasOwn(UNITS, word) ? UNITS[word] : COUNTED.test(word) ? '' : undefined;
  const plain = based ?? withPoint(digits, commaIsPoint);
  const size =
    Number(exponent ? `${plain}e${exponent}` : plain) / Number(withPoint(divisor ?? '1', commaIsPoint));
  if (unit === undefined || !Number.isFinite(size)) return undefined;
  const decimals = exponent || divisor ? 0 : (plain.split('.')[1]?.length ?? 0);
  return { value: sign === '-' ? 0 - size : size, decimals, unit };
}

export const showNumber = (value: number): string =>
  Number.isSafeInteger(value) ? `${value}` : `${Number(value.toPrecision(5))}`;

/** A large word is usually an address or a bit pattern. */
export const showWord = (word: number): string => (Math.abs(word | 0) < 0x10000 ? `${word | 0}` : hex(word));

export const showBits = (value: number, bits: number): string => value.toString(2).padStart(bits, '0');

export const isWithin = (given: number, exact: number, tolerance: number): boolean =>
  Math.abs(given - exact) <= Math.abs(exact) * (tolerance + 1e-9);

/** Whether `given` is `exact` rounded to that many decimals. */
export const isRounding = (given: number, exact: number, decimals: number): boolean =>
  Math.abs(given - exact) <= 0.5 * 10 ** -decimals + 1e-9 && given === Number(given.toFixed(decimals));
