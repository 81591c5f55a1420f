import { JavaRandom } from '../../../sim-core/state/services/java-random.ts';

/** Seeded choices. */
export function diceFrom(seed) {
  const random = JavaRandom.seeded(BigInt(seed));
  const below = (count) => random.below(count);
  return {
    below,
    pick: (choices) => choices[below(choices.length)],
    bits: (count) => BigInt.asUintN(count, (BigInt(random.int()) << 32n) + BigInt(random.int())),
  };
}

/** Any value that a field can hold, and often one of its ends. */
export function valueFor(dice, { min, max, step, maxAfter }, earlier) {
  const steps = Math.floor(((maxAfter?.(earlier) ?? max) - min) / step);
  return min + step * dice.pick([0, steps, dice.below(steps + 1), dice.below(steps + 1)]);
}
