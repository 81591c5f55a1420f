// Chinese numerals, and words for nothing, as digits.
const DIGITS = '零一二三四五六七八九';
const PLACES: Readonly<Record<string, number>> = { 十: 10, 百: 100, 千: 1000 };

/** Undefined for what is not one number, such as 三四 ("three or four") or the spoken 一百五. */
function wholeOf(numeral: string): number | undefined {
  if (/^\d+$/.test(numeral)) return Number(numeral);
  if (numeral === '零') return 0;
  if (
    !/^(?:[^零十百千]千零?)?(?:[^零十百千]百零?)?(?:[^零十百千]?十)?[^零十百千]?$/.test(numeral) ||
    /[百千][^十百千]$|零$/.test(numeral)
  )
    return undefined;
  const terms = [...numeral.replaceAll('零', '').matchAll(/([^十百千]?)([十百千]?)/g)].filter(([all]) => all);
  return terms.reduce(
    (sum, [, digit, place]) => sum + (digit ? DIGITS.indexOf(digit) : 1) * (PLACES[place] ?? 1),
    0,
  );
}

function decimalOf(numeral: string): string | undefined {
  const [whole, fraction] = numeral.split('点');
  const digits = [...(fraction ?? '')].map((digit) => DIGITS.indexOf(digit));
  const value = whole ? wholeOf(whole) : undefined;
  return value === undefined || digits.includes(-1)
    ? undefined
    : [value, ...(fraction ? [digits.join('')] : [])].join('.');
}

const NUMERAL = '[零一二三四五六七八九十百千]+(?:点[零一二三四五六七八九]+)?';
const CHINESE = new RegExp(String.raw`^(负?)(?:(${NUMERAL}|\d+)分之)?(${NUMERAL}|\d+(?:\.\d+)?)`);

/** The text with the number that it starts with in digits. */
export function withDigits(text: string): string {
  const nothing = /^(?:no(?:ne)?\b|没有|无(?=停顿|气泡|$))/;
  if (nothing.test(text)) return text.replace(nothing, '0');
  const plain = text.replaceAll('两', '二').replaceAll('〇', '零');
  const [all, minus, divisor, numeral] = CHINESE.exec(plain) ?? [];
  const value = numeral && (/^\d/.test(numeral) ? numeral : decimalOf(numeral));
  if (!all || !value || /^\d/.test(plain.slice(all.length))) return text;
  const share = !divisor ? '' : divisor === '百' ? '%' : `/${wholeOf(divisor)}`;
  return `${minus && '-'}${value}${share}${plain.slice(all.length)}`;
}
