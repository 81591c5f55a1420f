import { DOUBLE, type Format, SINGLE, split } from '../../isa/float/formats.ts';

/** The value is `0.digits` times ten to the power of `point`. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const decimalOf = (whole: bigint, power: number): Decimal => ({
  digits: `${whole}`.replace(/0+$/, ''),
  point: `${whole}`.length + power,
});

/** Java prints a whole number in full, less the digits that lie below a quarter of its last place. */
function wholeDigits(value: number, lastPlace: number): Decimal {
  const dropped = lastPlace > 2 ? `${1n << BigInt(lastPlace - 2)}`.length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  return decimalOf((BigInt(value) + unit / 2n) / unit, dropped);
}

/** Steele and White's method: give digits until they tell the value from its neighbours. */
function freeDigits(value: number, significand: bigint, lastPlace: number): Decimal {
  let power = Number(value.toExponential(20).split('e')[1]);
  const scientific = power < -3 || power >= 8;
  const up = 2n ** BigInt(Math.max(lastPlace, 0)) * 10n ** BigInt(Math.max(-power, 0));
  const unit = 4n * 2n ** BigInt(Math.max(-lastPlace, 0)) * 10n ** BigInt(Math.max(power, 0));
  let rest = 4n * significand * up;
  let margin = (significand & (significand - 1n)) === 0n ? up : 2n * up;
  for (let whole = 0n; ; power--, rest *= 10n, margin *= 10n) {
    const first = whole === 0n;
    whole = whole * 10n + rest / unit;
    rest %= unit;
    const low = rest < margin;
    const high = rest + margin > unit;
    if ((!low && !high) || (first && scientific)) continue;
    const nearerAbove = 2n * rest > unit || (2n * rest === unit && whole % 2n === 1n);
    return decimalOf(high && (!low || nearerAbove) ? whole + 1n : whole, power);
  }
}

function print(value: number, format: Format): string {
  if (!Number.isFinite(value)) return `${value}`;
  if (value < 0 || Object.is(value, -0)) return `-${print(-value, format)}`;
  if (value === 0) return '0.0';
  const { significand, exponent } = split(value, format);
  const { digits, point } =
    Number.isInteger(value) && value < 2 ** 63
      ? wholeDigits(value, exponent)
      : freeDigits(value, significand, exponent);
  if (point < -2 || point > 7) return `${digits[0]}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

/** `Float.toString` and `Double.toString` as Java had them up to version 18. */
export const floatText = (value: number): string => print(value, SINGLE);
export const doubleText = (value: number): string => print(value, DOUBLE);

export function parseInteger(text: string): number | undefined {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  return (value | 0) === value ? value | 0 : undefined;
}

export function parseReal(text: string): number | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(text);
  if (match) return Number(match[1]);
  return /^[+-]?(NaN|Infinity)$/.test(text) ? Number(text) : undefined;
}
