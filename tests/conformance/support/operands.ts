/** Operands as 64-bit patterns, drawn towards the places where arithmetic goes wrong. */

export function integer(dice) {
  const edge = dice.pick([0n, 1n << 7n, 1n << 15n, 1n << 24n, 1n << 31n, 1n << 32n, 1n << 53n, 1n << 63n]);
  const size = dice.pick([edge + BigInt(dice.below(3) - 1), dice.bits(64), dice.bits(1 + dice.below(64))]);
  return BigInt.asUintN(64, dice.below(2) ? size : -size);
}

const view = new DataView(new ArrayBuffer(8));

export const FORMATS = {
  s: {
    fraction: 23,
    exponent: 8,
    valueOf: (bits) => (view.setUint32(0, Number(bits)), view.getFloat32(0)),
    bitsOf: (value) => (view.setFloat32(0, value), BigInt(view.getUint32(0))),
  },
  d: {
    fraction: 52,
    exponent: 11,
    valueOf: (bits) => (view.setBigUint64(0, bits), view.getFloat64(0)),
    bitsOf: (value) => (view.setFloat64(0, value), view.getBigUint64(0)),
  },
};

function float(dice, { fraction, exponent }) {
  const top = 2 ** exponent - 1;
  const bias = top >> 1;
  const near = (centre) => Math.min(Math.max(centre + dice.below(5) - 2, 0), top);
  const edge = dice.pick([0, top, bias + 31, bias + 63, bias - 127, bias + 127]);
  const power = dice.pick([
    near(edge),
    dice.pick([0, top]),
    near(bias),
    bias - 30 + dice.below(60),
    dice.below(top),
  ]);
  const few = 1 + dice.below(fraction);
  const all = (1n << BigInt(fraction)) - 1n;
  const digits = dice.pick([
    0n,
    all,
    dice.bits(few),
    dice.bits(few) << BigInt(fraction - few),
    dice.bits(fraction),
  ]);
  return (((dice.bits(1) << BigInt(exponent)) | BigInt(power)) << BigInt(fraction)) | digits;
}

/** Four floats. Often the second nearly cancels the first or takes it to a limit, and the third their product. */
export function floats(dice, format) {
  const { fraction, exponent, valueOf, bitsOf } = format;
  const nudged = (value) =>
    Number.isNaN(value)
      ? 0n
      : BigInt.asUintN(1 + exponent + fraction, bitsOf(value) + BigInt(dice.below(3) - 1));
  const first = float(dice, format);
  const a = valueOf(first);
  const smallest = valueOf(1n << BigInt(fraction));
  const related = dice.pick([a, -a, smallest / a, a / smallest, a / 2 ** (fraction + 1), 4 / smallest / a]);
  const second = dice.below(2) ? float(dice, format) : nudged(related);
  const third = dice.below(2) ? float(dice, format) : nudged(dice.pick([a, -a]) * valueOf(second));
  return [first, second, third, float(dice, format)];
}
