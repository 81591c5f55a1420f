import type { Counterexample } from '../../../sim-core/equivalence/counterexample.ts';
import type { Limit } from '../../questions/model/notes.ts';
import { type ByCode, say } from '../phrasing/by-code.ts';
import { listedStart } from '../phrasing/counterexample.ts';
import { grouped } from '../phrasing/numbers.ts';

/** Each is a clause, with no capital and no full stop. */
const limits: ByCode<Limit> = {
  block: ({ most }) => `the search for the best order takes blocks of at most ${most} instructions`,
  orders: ({ most }) => `on this machine each order has to be run, and the limit is ${grouped(most)} orders`,
  search: ({ most }) => `the search for a faster order reached its limit of ${grouped(most)} steps`,
  proof: ({ most }) => `a proof reached its limit of ${grouped(most)} steps, and no counterexample was found`,
  method: () => 'neither a proof nor a counterexample was found',
  unfinished: () =>
    'the program is stopped by a fault or by the cycle limit, so its cycles do not measure its speed',
  refetch: () => 'a service that gives a result empties the pipeline, which this check does not allow for',
};

const outcomes: ByCode<Counterexample['outcome']> = {
  value: ({ name, expected, found }) => `\`${name}\` then ends as ${found}, and should be ${expected}.`,
  output: ({ expected = 'nothing', found = 'nothing' }) =>
    `It then prints ${found}, and should print ${expected}.`,
  misaligned: ({ instruction }) =>
    `\`${instruction}\` then uses a misaligned address, which stops the program.`,
  endless: ({ expected, found }) =>
    `The original then ends after ${grouped(expected)} instructions, and this has not ended after ${grouped(found)}.`,
  ending: () => 'The two programs then end in different ways.',
};

function start(example: Counterexample): string {
  const { values, more } = listedStart(example);
  const input = example.input.length > 0 ? ` Type ${example.input.join(', ')} as the input.` : '';
  if (values.length === 0) return `Start with every register and word of memory 0.${input}`;
  return `Start with ${values.join(', ')}${more > 0 ? `, ${more} more values` : ''} and everything else 0.${input}`;
}

/** Why a proof failed: a counterexample, or the limit that it met. */
export const proofs = {
  limits,
  start,
  counterexample: (example: Counterexample): string => `${start(example)} ${say(outcomes, example.outcome)}`,
};
