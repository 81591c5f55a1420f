import { describe, expect, test } from 'vitest';
import { finish } from '../../support/engine.ts';
import cases from './timing-cases.json' with { type: 'json' };

// The totals come from a recurrence model of the timing rules that was written apart from this project's code.
describe.each(cases)('$name', ({ isa, program, runs }) => {
  test.each(runs.map((run) => [JSON.stringify(run.set), run]))('%s', (_, { set, ...totals }) => {
    const { cycles, instructions, lost } = finish(program, set, { isa });
    expect({ cycles, instructions, lostData: lost.data }).toEqual(totals);
  });
});
