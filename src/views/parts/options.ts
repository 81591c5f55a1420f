/** An author's option that is one of a few words, by default the first. A mistake fails the build. */
export function oneOf<Value extends string>(
  option: string,
  given: string | undefined,
  values: readonly Value[],
): Value {
  const value = given === undefined ? values[0] : values.find((candidate) => candidate === given);
  if (value === undefined)
    throw new Error(`${option} cannot be "${given}". It is one of: ${values.join(', ')}.`);
  return value;
}

export const wordsOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

/** An option that lists some of a few words, by default all. */
export const someOf = <Value extends string>(
  option: string,
  given: string | undefined,
  values: readonly Value[],
): readonly Value[] =>
  given === undefined ? values : wordsOf(given).map((word) => oneOf(option, word, values));

export function numberIn(option: string, given: string | number, min: number, max: number): number {
  const value = given === '' ? NaN : Number(given);
  if (value >= min && value <= max) return value;
  throw new Error(`${option} cannot be "${given}". It is a number from ${min} to ${max}.`);
}
