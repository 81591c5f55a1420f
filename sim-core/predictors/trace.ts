import type { CounterTable } from '../records/state.ts';
import { DIRECTIONS, type DirectionSettings, shiftHistory } from './directions.ts';
import { Store } from './store.ts';

export interface BranchOutcome {
  readonly taken: boolean;
  /** The default is 0, so that a plain list of outcomes is one branch. */
  readonly address?: number;
  /** Only `btfn` looks at this. The default is true. */
  readonly backward?: boolean;
}

export interface PredictorStep {
  readonly taken: boolean;
  readonly predicted: boolean;
  /** The global history before the branch, for the predictors that keep one. */
  readonly history: number | undefined;
  /** The counter that each of the predictor's tables consulted. */
  readonly counters: readonly {
    readonly table: CounterTable['name'];
    readonly index: number;
    readonly before: number;
    readonly after: number;
  }[];
}

export interface PredictorTrace {
  readonly steps: readonly PredictorStep[];
  readonly wrong: number;
  readonly tables: readonly CounterTable[];
}

/** Runs a predictor alone, as paper exercises do: no target buffer, and each branch trains before the next is predicted. */
export function tracePredictor(
  settings: DirectionSettings,
  outcomes: readonly BranchOutcome[],
): PredictorTrace {
  const direction = DIRECTIONS[settings.predictor](settings, new Store());
  let history = 0;
  const steps = outcomes.map(({ taken, address = 0, backward = true }): PredictorStep => {
    const seen = history;
    const consulted = direction.tables.map((table) => {
      const index = table.indexOf(address, seen);
      return { table, index, before: table.stateAt(index) };
    });
    const predicted = direction.predict(address, backward, seen);
    direction.train(address, taken, seen);
    history = shiftHistory(seen, taken, settings.historyLength);
    const counters = consulted.map(({ table, index, before }) => ({
      table: table.name,
      index,
      before,
      after: table.stateAt(index),
    }));
    return { taken, predicted, history: direction.usesHistory ? seen : undefined, counters };
  });
  const wrong = steps.filter(({ taken, predicted }) => taken !== predicted).length;
  return { steps, wrong, tables: direction.tables.map((table) => table.snapshot()) };
}
