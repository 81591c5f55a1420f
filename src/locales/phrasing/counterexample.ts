import type { Counterexample } from '../../../sim-core/equivalence/counterexample.ts';

const MAX_LISTED = 16;

export const listedStart = ({ start }: Counterexample): { values: string[]; more: number } => ({
  values: start.slice(0, MAX_LISTED).map(([name, value]) => `\`${name}\` = ${value}`),
  more: start.length - MAX_LISTED,
});
