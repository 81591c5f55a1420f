import { refuse } from './refusal.ts';

/** The longest program that a question takes fits, in any script. */
export const MAX_ANSWER_BYTES = 128 * 1024;
export const MAX_REQUEST_BYTES = 2 * 1024;
export const MAX_STUDENTS = 5000;

export interface Rate {
  readonly burst: number;
  readonly perSecond: number;
}

export const RATES = {
  /** For each student. */
  answers: { burst: 20, perSecond: 2 },
  streams: { burst: 20, perSecond: 1 },
  /** For each phone, by its token. */
  joinAttempts: { burst: 10, perSecond: 0.5 },
  /** For each address. A whole hall may share one, so only these two are counted by it. */
  newStudents: { burst: 1500, perSecond: 10 },
  wrongCodes: { burst: 100, perSecond: 5 },
} satisfies Record<string, Rate>;

const MAX_KEYS = 20_000;

/** A token bucket for each key. */
export class Limiter<Key> {
  readonly #rate: Rate;
  readonly #now: () => number;
  readonly #buckets = new Map<Key, { left: number; at: number }>();

  constructor(rate: Rate, now: () => number = () => performance.now()) {
    this.#rate = rate;
    this.#now = now;
  }

  /** Refuses with `too-often` when the key has spent its share. */
  spend(key: Key): void {
    const { burst, perSecond } = this.#rate;
    const now = this.#now();
    const { left, at } = this.#buckets.get(key) ?? { left: burst, at: now };
    const have = Math.min(burst, left + ((now - at) * perSecond) / 1000);
    if (have < 1) refuse('too-often');
    if (this.#buckets.size >= MAX_KEYS) this.#buckets.clear();
    this.#buckets.set(key, { left: have - 1, at: now });
  }
}
