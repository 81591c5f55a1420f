import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
import { withDigits } from './chinese-numerals.ts';

export interface WrittenNumber {
  readonly value: number;
  /** The digits after the point, if it was written as a decimal. */
  readonly decimals: number;
  /** What a change of its last digit is worth, or 0 if it is exact, as a fraction is. */
  readonly step: number;
  /** The word after it, in lower case, or ''. */
  readonly unit: string;
}

// prettier-ignore
const COUNTED = /^(?:(?:clock|stall|lost|extra|pipeline)?(?:cycles?|clocks?|ccs?|clks?|stalls?|bubbles?|nops?|instructions?|instrs?|branch(?:es)?|mispredictions?|misses|forwards?|exceptions?|interrupts?|times(?:faster|asfast)?|[x×](?:faster|speed-?up)?|cpi|ipc|cycles?(?:per|\/)(?:instruction|instr|inst)|δ?t)(?:(?:in)?total)?|[个条次拍倍]?(?:时钟|机器|停顿|阻塞)?(?:周期(?:\/条|\/指令)?|节拍|指令|停顿|阻塞|气泡|分支|时钟|nop(?:指令)?)?)$/;
// prettier-ignore
const UNITS: Readonly<Record<string, string>> = {
  '%': '%', percent: '%', ps: 'ps', ns: 'ns', us: 'us', μs: 'us', ms: 'ms', s: 's', sec: 's', second: 's',
  picosecond: 'ps', nanosecond: 'ns', microsecond: 'us', millisecond: 'ms', psec: 'ps', nsec: 'ns', msec: 'ms',
  hz: 'hz', mhz: 'mhz', ghz: 'ghz', mips: 'mips', gips: 'gips', 皮秒: 'ps', 纳秒: 'ns', 微秒: 'us', 毫秒: 'ms', 秒: 's',
};
const DECIMAL = String.raw`(?:\d[\d,]*(?:\.\d*)?|\.\d+)`;
const NUMBER = new RegExp(
  String.raw`^([+-]?)\s*(?:(0x[\da-f]+|0b[01]+)|(?:(\d+)\s+(?=\d+\/))?(${DECIMAL})(?:(?:e|\s*[x×*·]\s*10\s*\^\s*)([+-]?\d{1,3})|\s*[/÷]\s*(${DECIMAL}))?)(.*)$`,
);
/** English that leads up to a number and does not change it. */
// prettier-ignore
const LEAD_IN = /^(?:(?:[a-z-]+\s+)*?(?:is|are|takes?|needs?|requires?|(?:total|accuracy|cpi|speed-?up) of)\s+)?(?:(?:about|approx\.?|approximately|roughly|total|cpi|ipc|speed-?up|cycle)\s*)*(?:[x×](?=\s*\d+\.\d))?/;
/** The same in Chinese, before digits and before a numeral. */
const CHINESE_LEAD_IN =
  /^[\p{Script=Han}a-z\s]*[^\P{Script=Han}零〇一二两三四五六七八九十百千]\s*(?=[-+]?\.?\d)|^(?:一共|[^\d零〇一二两三四五六七八九十百千负没无])*[^\d\sa-z零〇一二两三四五六七八九十百千负没无.+-]\s*|^一共/u;
/** An answer that hedges, bounds, gives a range or lists several quantities names no one number. */
const HEDGE =
  /[<>≤≥≠]|!=|\b(?:or|not|than|least|most)\b|[或不多少超]|[大小高低]于|以[上下内]|没.*\d|^[^=+*/×]*\d\s*~\s*\d|\d[^=]*[,;、]\s*[^\d\s][^=]*=/;

/** Without a name before a colon, as in `x13: 33`. */
export const withoutLabel = (text: string): string => text.replace(/^\s*[^\d\s:][^:]*:\s*/, '');

/** `1,200` and `1,234,567` group digits, and `1,2` has a decimal comma. */
function withPoint(digits: string, commaIsPoint: boolean): string {
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits);
  const ambiguous = /^\d+,\d+$/.test(digits);
  return grouped && !(ambiguous && commaIsPoint) ? digits.replaceAll(',', '') : digits.replace(',', '.');
}

/** Without the typography, Markdown and LaTeX that come with pasted text. */
const plainText = (written: string): string =>
  written
    .replaceAll(/[⁻⁰¹²³⁴-⁹]+/g, '^$&')
    .replaceAll(/[¼-¾⅐-⅞]/g, ' $&')
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(
      /[\u200b-\u200d\ufeff`$]|\*\*(?!\d)|\\[,;! ]|\\(?=%)|\\(?:text|mathrm|mathbf|textbf|boxed)\b/g,
      '',
    )
    .replaceAll(/(^|[^\d])\*\*/g, '$1')
    .replaceAll(/\\[dt]?frac\{([\d.]+)\}\{([\d.]+)\}/g, ' $1/$2')
    .replaceAll(/\\times|\\cdot/g, '×')
    .replaceAll(/\\approx|[≈≒]|约?等于|[-=]>|→/g, '=')
    .replaceAll(/[{}]/g, '')
    .replaceAll(/[−–—]/g, '-')
    .replaceAll('。', '.')
    .replaceAll('⁄', '/')
    .replaceAll(/([\da-f])_(?=[\da-f])/g, '$1')
    .replaceAll(/(\d) (?=\d{3}(?![\d/]))/g, '$1');

function withoutLeadIn(segment: string): string {
  const text = withoutLabel(segment).trim();
  return (/(?:负|分之)\s*\d/.test(text) ? text : text.replace(CHINESE_LEAD_IN, '')).replace(LEAD_IN, '');
}

function readPlain(segment: string, commaIsPoint: boolean): WrittenNumber | undefined {
  const text = withDigits(withoutLeadIn(segment)).replace(/^10\s*\^/, '1×10^');
  const [, sign, based, whole = '0', digits, exponent = '0', divisor, rest] = NUMBER.exec(text) ?? [];
  if (rest === undefined || text === '0x') return undefined;
  const word = rest.replaceAll(/[\s()]|(?:即可)?[.,;!]?\s*$/g, '');
  const name = word.replace(/(second|sec)s$/, '$1');
  const unit = Object.hasOwn(UNITS, name) ? UNITS[name] : COUNTED.test(word) ? '' : undefined;
  const plain = based ?? withPoint(digits, commaIsPoint);
  const tens = Number(exponent);
  const size =
    Number(whole) +
    Number(tens ? `${plain}e${tens}` : plain) / Number(withPoint(divisor ?? '1', commaIsPoint));
  if (unit === undefined || !Number.isFinite(size)) return undefined;
  const places = plain.split('.')[1]?.length ?? 0;
  // The zeros that end a large whole number only give its size.
  const zeros = places === 0 && size >= 1e6 ? plain.length - plain.replace(/0+$/, '').length : 0;
  const step = divisor || based ? 0 : 10 ** (tens + zeros - places);
  return { value: sign === '-' ? 0 - size : size, decimals: tens || divisor ? 0 : places, step, unit };
}

/**
 * Reads a number as people type it, with or without its working: `9 + 4 = 13`, `13 = 9 + 4` and `13 (9 + 4)` are 13.
 * `commaIsPoint` settles `1,195`, for quantities that are never so large.
 */
export function readNumber(written: string, commaIsPoint = false): WrittenNumber | undefined {
  const text = plainText(written);
  if (HEDGE.test(text.replace(/\([^()]*\)\.?$/, ''))) return undefined;
  const segments = text
    .replace(
      /([^\s=(+\-*/×])\s*\([^()]*(?:\d\s*[-+*/×]\s*\d|=|[a-z]{5}|\p{Script=Han}{3})[^()]*\)\.?\s*$/u,
      '$1',
    )
    .split(/[=~]+/);
  const numbers = segments.map((segment) => readPlain(segment, commaIsPoint));
  const [last, before] = [numbers.at(-1), numbers.at(-2)];
  // `7/6 = 1.2` has given the exact value, and then rounded it.
  const isRounded =
    last &&
    before?.step === 0 &&
    before.unit === last.unit &&
    Math.abs(last.value - before.value) < last.step;
  if (isRounded && last.decimals > 0) return before;
  return last ?? (segments.length === 2 && /\d/.test(segments[1]) ? before : undefined);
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
