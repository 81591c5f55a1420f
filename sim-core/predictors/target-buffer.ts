import type { BufferEntry } from '../records/state.ts';
import { type Counter, nextState, predictsTaken, stateNamed } from './counters.ts';
import type { Store } from './store.ts';

/** The words of an entry. `TRAINED` orders the entries by age, and is 0 in an empty one. */
const ADDRESS = 0;
const TARGET = 1;
const STATE = 2;
const TRAINED = 3;
const ENTRY_WORDS = 4;

export const MISS = -1;

/** The branch target buffer. With a `counter`, each entry also holds its branch's direction. */
export class TargetBuffer {
  private readonly store: Store;
  private readonly counter: Counter | undefined;
  private readonly ways: number;
  private readonly sets: number;
  private readonly start: number;
  private readonly clock: number;

  constructor(store: Store, entries: number, ways: number, counter: Counter | undefined) {
    this.store = store;
    this.counter = counter;
    this.ways = ways || entries;
    this.sets = entries / this.ways;
    this.start = store.allocate(entries * ENTRY_WORDS);
    this.clock = store.allocate(1);
  }

  private entryAt(set: number, way: number): number {
    return this.start + (set * this.ways + way) * ENTRY_WORDS;
  }

  /** The entry for the instruction at `pc`, or `MISS`. */
  find(pc: number): number {
    const { words } = this.store;
    let entry = this.entryAt((pc >>> 2) % this.sets, 0);
    for (let way = 0; way < this.ways; way++, entry += ENTRY_WORDS) {
      // A set fills from its first way.
      if (words[entry + TRAINED] === 0) break;
      if (words[entry + ADDRESS] === pc) return entry;
    }
    return MISS;
  }

  targetOf(entry: number): number {
    return this.store.words[entry + TARGET];
  }

  predictsTaken(entry: number): boolean {
    return (
      this.counter !== undefined &&
      entry !== MISS &&
      predictsTaken(this.counter, this.store.words[entry + STATE])
    );
  }

  /** A new entry starts in the weak state of its first outcome, in place of the one trained longest ago. */
  train(pc: number, taken: boolean, target: number): void {
    const { store, counter } = this;
    const found = this.find(pc);
    const entry = found === MISS ? this.oldest((pc >>> 2) % this.sets) : found;
    if (counter && found !== MISS)
      store.write(entry + STATE, nextState(counter, store.words[entry + STATE], taken));
    else if (counter)
      store.write(entry + STATE, stateNamed(counter, taken ? 'weak-taken' : 'weak-not-taken'));
    store.write(this.clock, store.words[this.clock] + 1);
    store.write(entry + TRAINED, store.words[this.clock]);
    store.write(entry + ADDRESS, pc);
    store.write(entry + TARGET, target);
  }

  private oldest(set: number): number {
    const { words } = this.store;
    let oldest = this.entryAt(set, 0);
    for (let way = 1; way < this.ways; way++) {
      const entry = this.entryAt(set, way);
      if (words[entry + TRAINED] < words[oldest + TRAINED]) oldest = entry;
    }
    return oldest;
  }

  snapshot(): BufferEntry[] {
    const { words } = this.store;
    return Array.from({ length: this.sets }, (_, set) => {
      const held = Array.from({ length: this.ways }, (_, way) => this.entryAt(set, way)).filter(
        (entry) => words[entry + TRAINED] !== 0,
      );
      const newestFirst = held.toSorted((a, b) => words[b + TRAINED] - words[a + TRAINED]);
      return held.map((entry) => ({
        set,
        address: words[entry + ADDRESS] >>> 0,
        target: words[entry + TARGET] >>> 0,
        counter: this.counter && words[entry + STATE],
        age: newestFirst.indexOf(entry),
      }));
    }).flat();
  }
}
