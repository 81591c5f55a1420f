import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf } from '../../sim-core/run/boot.ts';
import { timelineOf } from '../../src/views/exceptions/episodes.ts';
import { edgesOf } from '../../src/views/hazards/dependence-graph.ts';
import { unitsAt } from '../../src/views/hazards/equations.ts';
import { predictionsIn } from '../../src/views/predictor/predictions.ts';
import { start } from '../support/engine.ts';
import { withSkippingHandler } from '../support/handlers.ts';
import { fiveStageMachines } from '../support/random-machines.ts';
import { scenarios, START } from '../support/random-programs.ts';

const options = { seed: 5, numRuns: Number(process.env.FIVESTAGE_RUNS ?? 200) };
const withOrWithoutInterlock = (isa) =>
  fc
    .tuple(fiveStageMachines(isa), fc.nat(4))
    .map(([machine, n]) => (n === 0 ? { ...machine, interlock: false, hazardCheck: 'used' } : machine));
const eventful = (machines) =>
  fc.tuple(scenarios(machines, { faults: true }), fc.integer({ min: 1, max: 60 }));

/** Random programs seldom bring a result to a branch's second operand in ID, or use a register that no field names. */
const RARE = {
  isa: 'mips32',
  machine: 'early-branch',
  source: 'addi $9, $0, 1\nbeq $0, $9, on\non: mult $9, $9\nmfhi $2\nmflo $4\nli $2, 1\nsyscall\n',
};

function recorded([{ isa, source, machine }, cycle]) {
  const setup = { isa, ...START, interrupts: [{ cycle }], maxCycles: 400 };
  const { program, run } = start(withSkippingHandler(isa, source), machine, setup);
  const result = run.finish();
  return { code: codeOf(program, result.machine), result, records: run.records(1, result.cycles) };
}

test('the equations give the outputs that the machine itself has, in every cycle', () => {
  const held = new Set();
  fc.assert(
    fc.property(eventful(withOrWithoutInterlock), (scenario) => {
      const { code, result, records } = recorded(scenario);
      const idle = {
        ForwardA: '00',
        ForwardB: '00',
        BypassA: '–',
        BypassB: '–',
        ForwardStore: '0',
        Stall: '0',
      };
      const shown = records.map((record) => {
        const units = unitsAt(code, result, record);
        for (const { name, equations } of units)
          for (const equation of equations) if (equation.holds) held.add(`${name} ${equation.name}`);
        return Object.assign({ ...idle }, ...units.map(({ outputs }) => outputs));
      });
      const actual = records.map(({ datapath: { wires }, forwards }) => {
        const from = (to, operand) => forwards.find((one) => one.to === to && one.operand === operand)?.from;
        return {
          ForwardA: wires.forwardA.toString(2).padStart(2, '0'),
          ForwardB: wires.forwardB.toString(2).padStart(2, '0'),
          BypassA: from('ID', 'a') ?? '–',
          BypassB: from('ID', 'b') ?? '–',
          ForwardStore: from('MEM', 'b') ? '1' : '0',
          Stall: wires.stall ? '1' : '0',
        };
      });
      expect(shown).toEqual(actual);
    }),
    { ...options, examples: [[[RARE, 60]]] },
  );
  // prettier-ignore
  expect([...held].sort()).toEqual([
    'decode 1a', 'decode 1b', 'decode 2a', 'decode 2b', 'decode 3a', 'decode 3b',
    'execute 1a', 'execute 1b', 'execute 2a', 'execute 2b',
    'hazard EX', 'hazard MEM', 'hazard WB', 'hazard branch-EX', 'hazard branch-MEM', 'hazard load-use', 'store MEM',
  ]);
});

test("the timeline and the predictor's strip count what the totals count", () => {
  fc.assert(
    fc.property(eventful(fiveStageMachines), (scenario) => {
      const { result, records } = recorded(scenario);
      fc.pre(result.stop === 'end');
      const { episodes, stretches } = timelineOf(records, 'standard');
      const handled = episodes.filter(({ taken, returned }) => taken && returned > taken.cycle);
      expect(handled).toHaveLength(result.exceptions + result.interrupts);
      expect(stretches.reduce((sum, { first, last }) => sum + last - first + 1, 0)).toBe(result.cycles);
      if (result.machine.predictor === 'stall') return;
      const judged = predictionsIn(records, result.machine);
      const right = judged.filter((one) => one.right).length;
      expect({ right, wrong: judged.length - right }).toEqual(result.predictions);
    }),
    { ...options, numRuns: Math.ceil(options.numRuns / 2) },
  );
});

test('the dependence graph accounts for every cycle lost to data, and finds nothing stale behind an interlock', () => {
  const comparingUsed = (isa) =>
    fiveStageMachines(isa).map((machine) => ({ ...machine, hazardCheck: 'used' }));
  fc.assert(
    fc.property(scenarios(comparingUsed), ({ isa, source, machine }) => {
      const { run } = start(source, machine, { isa, ...START });
      const result = run.finish();
      const records = run.records(1, result.cycles);
      const edges = edgesOf(
        result,
        records.flatMap(({ retired }) => retired),
        records,
      );
      expect(edges.reduce((sum, { stalls }) => sum + stalls, 0)).toBe(result.lost.data);
      expect(edges.filter(({ fate }) => fate === 'stale')).toEqual([]);
    }),
    { ...options, numRuns: Math.ceil(options.numRuns / 2) },
  );
});
