import type { CycleRecord } from '../../../sim-core/records/record.ts';
import type { RunResult } from '../../../sim-core/records/result.ts';
import type { MachineState } from '../../../sim-core/records/state.ts';
import { type Answer, type Arguments, type Ask, PAGE_CYCLES, pageOf, type QueryName } from './queries.ts';

/** What the views show at one position of the cursor. */
export interface Frame {
  readonly record: CycleRecord;
  readonly state: MachineState;
  readonly window: readonly CycleRecord[];
}

const KEPT_ANSWERS = 48;
/** A run of up to this many pages is one window. */
const WINDOW_PAGES = 3;

/**
 * A run that has ended or was stopped, read through a small cache. A method returns undefined while a worker
 * has yet to answer, and `arrived` is called once it has.
 */
export class Recording {
  readonly result: RunResult;
  readonly ask: Ask;
  readonly #arrived: () => void;
  readonly #answers = new Map<string, unknown>();
  #window: readonly CycleRecord[] = [];

  constructor(result: RunResult, ask: Ask, arrived: () => void) {
    this.result = result;
    this.ask = ask;
    this.#arrived = arrived;
  }

  records(first: number, last: number): CycleRecord[] | undefined {
    const [from, to] = [Math.max(first, 1), Math.min(last, this.result.cycles)];
    const pages = [];
    for (let index = pageOf(from); index <= pageOf(to); index++) pages.push(this.#get('page', index));
    if (!pages.every((page) => page !== undefined)) return undefined;
    return pages.flat().filter(({ cycle }) => cycle >= from && cycle <= to);
  }

  words(cycle: number, address: number, count: number): Uint32Array | undefined {
    return this.#get('words', cycle, address, count);
  }

  frame(cycle: number): Frame | undefined {
    const state = this.#get('state', cycle);
    const lastStart = pageOf(this.result.cycles) - WINDOW_PAGES + 1;
    const first = Math.max(0, Math.min(pageOf(cycle) - 1, lastStart)) * PAGE_CYCLES + 1;
    // The window keeps its identity while it can, so that views do not draw it again at each step.
    const window =
      this.#window[0]?.cycle === first
        ? this.#window
        : this.records(first, first + WINDOW_PAGES * PAGE_CYCLES - 1);
    if (!state || !window) return undefined;
    this.#window = window;
    return { record: window[cycle - first], state, window };
  }

  #get<N extends QueryName>(name: N, ...args: Arguments<N>): Answer<N> | undefined {
    const answers = this.#answers;
    const key = `${name} ${args.join(' ')}`;
    const asked = answers.has(key);
    const known = answers.get(key);
    // A map iterates in the order of insertion, so this keeps the least recently used first.
    answers.delete(key);
    answers.set(key, known);
    if (answers.size > KEPT_ANSWERS) answers.delete([...answers.keys()][0]);
    if (!asked) {
      let late = false;
      this.ask(name, args, (answer) => {
        if (answers.has(key)) answers.set(key, answer);
        if (late) this.#arrived();
      });
      late = true;
    }
    return answers.get(key) as Answer<N> | undefined;
  }
}
