import type { InstructorView, Order } from '../../protocol.ts';
import { type Failure, follow, type Reply, request, steady } from '../connection.ts';
import { takeSecret } from './secret.ts';

export const queryOf = (values: Record<string, string | number | boolean | undefined>): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join('&');

export const PAGES = ['question', 'invitation', 'students', 'results'] as const;

/** The instructor's side of a class. */
export class InstructorClient {
  /** The page that was last asked for, which may not be on offer. */
  page: (typeof PAGES)[number] = $state('question');
  /** The code of the past class on show, and the round if it is not the last. */
  past: string | undefined = $state();
  round: number | undefined = $state();
  /** No name is even sent to this page until it is set. */
  names = $state(false);
  view: InstructorView | undefined = $state.raw();
  lost: Failure | undefined = $state.raw();
  /** Why the last order or request failed. */
  failure: Failure | undefined = $state.raw();
  #secret = $state('');

  /** Needed again when a link is pasted into the same tab, which changes only the fragment. */
  readSecret = (): void => {
    this.#secret = takeSecret();
  };

  /** For an effect, which then follows whatever is chosen above. */
  follow(): (() => void) | undefined {
    if (!this.#secret) {
      this.lost = { refused: 'not-instructor' };
      return undefined;
    }
    const query = queryOf({ class: this.past, round: this.round, names: this.names });
    const stop = follow<InstructorView>(`instructor/events?${query}`, this.#secret, {
      onview: (view) => {
        const last = this.view?.code === view.code ? this.view.round : undefined;
        this.view = { ...view, round: steady(view.round, last) };
        if (this.lost) this.lost = this.failure = undefined;
      },
      onlost: (failure) => {
        this.lost = failure;
        if (failure.refused === 'offline') return;
        this.view = undefined;
        stop();
      },
    });
    return stop;
  }

  show(past: string | undefined): void {
    [this.past, this.round] = [past, past === undefined ? undefined : 1];
  }

  async order(order: Order): Promise<void> {
    if (order.action === 'ask') this.round = undefined;
    this.#note(await request('instructor/order', this.#secret, order));
  }

  async get<T>(path: string, read?: (response: Response) => Promise<T>): Promise<T | undefined> {
    return this.#note(await request(`instructor/${path}`, this.#secret, undefined, read));
  }

  #note<T>(reply: Reply<T>): T | undefined {
    this.failure = reply.ok ? undefined : reply;
    return reply.ok ? reply.value : undefined;
  }
}
