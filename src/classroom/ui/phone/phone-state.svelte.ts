import { normalCode, type Receipt, type Sending, type StudentView } from '../../protocol.ts';
import { type Failure, follow, request, retryDelay, steady } from '../connection.ts';
import { newSeat, type Seat, seatSlot, tokenOf, withoutSending, withSending } from './seat.ts';

/** Sending the same answer again would not help. */
const FINAL: readonly Failure['refused'][] = ['unreadable', 'too-large', 'malformed', 'not-found'];

/** A student's side of a class. An answer stays in the browser's storage until the server has it on disk. */
export class Phone {
  seat: Seat = $state.raw(newSeat());
  view: StudentView | undefined = $state.raw();
  seated = $state(false);
  connected = $state(true);
  /** The server no longer knows this phone. */
  signedOut = $state(false);
  /** The browser's storage cannot be written, so a reload would lose the seat. */
  forgetful = $state(false);
  /** The last acknowledgement, which may come before the view that has it. */
  receipt: Receipt | undefined = $state.raw();
  /** Why the last try to send failed. */
  failure: (Failure & { readonly round: number }) | undefined = $state.raw();

  #unfollow: (() => void) | undefined;
  #sending = false;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Takes up the stored seat, unless the page was opened with the code of another class. Returns how to stop. */
  start(invited?: string): () => void {
    this.#change((seat) => seat);
    const { code } = this.seat;
    if (code && (!invited || normalCode(invited) === code)) this.#sit();
    const unwatch = seatSlot.watch(({ value }) => {
      const moved = value?.code !== this.seat.code;
      if (value) this.seat = value;
      if (value?.code && moved) this.#sit();
    });
    return () => {
      unwatch();
      this.#stand();
    };
  }

  async join(typed: string, wanted: string): Promise<Failure | undefined> {
    this.#change((seat) => seat);
    const joining = { code: typed, name: wanted };
    const reply = await request<typeof joining>('student/join', tokenOf(this.seat, typed), joining);
    if (!reply.ok) return reply;
    const { code, name } = reply.value;
    this.#change((seat) =>
      seat.code === code ? { ...seat, name } : { key: seat.key, code, name, outbox: [] },
    );
    this.#sit();
    return undefined;
  }

  draft(question: string, answer: unknown): void {
    if (this.failure && FINAL.includes(this.failure.refused)) this.failure = undefined;
    this.#change((seat) => ({ ...seat, draft: { question, answer } }));
  }

  send(round: number, answer: unknown): void {
    this.failure = undefined;
    this.#change((seat) => withSending(seat, round, answer, this.standing(round)?.serial));
    this.#deliver();
  }

  waiting(round: number): Sending | undefined {
    return this.seat.outbox.find((sending) => sending.round === round);
  }

  /** The newest answer to a round that the server is known to have. */
  standing(round: number): Receipt | undefined {
    return [this.view?.round?.counted, this.view?.round?.late, this.receipt]
      .filter((receipt) => receipt?.round === round)
      .reduce((newest, next) => (next && next.serial > (newest?.serial ?? -1) ? next : newest), undefined);
  }

  get #token(): string {
    return tokenOf(this.seat, this.seat.code ?? '');
  }

  /** Starts from what is stored, which another tab may have changed. */
  #change(change: (seat: Seat) => Seat): void {
    this.seat = change((this.forgetful ? undefined : seatSlot.read().value) ?? this.seat);
    this.forgetful = seatSlot.write(this.seat) !== undefined;
  }

  #sit(): void {
    this.#stand();
    [this.seated, this.connected, this.signedOut] = [true, true, false];
    this.#unfollow = follow<StudentView>('student/events', this.#token, {
      onview: (view) => {
        this.view = { ...view, round: steady(view.round, this.view?.round) };
        this.connected = true;
        this.#deliver();
      },
      onlost: ({ refused }) => {
        this.connected = false;
        if (refused !== 'not-joined') return;
        this.#stand();
        this.signedOut = true;
      },
    });
    this.#deliver();
  }

  #stand(): void {
    this.#unfollow?.();
    clearTimeout(this.#timer);
    this.seated = false;
    this.view = this.receipt = this.failure = undefined;
  }

  async #deliver(): Promise<void> {
    const next = this.seat.outbox.at(-1);
    if (!next || this.#sending || !this.seated) return;
    clearTimeout(this.#timer);
    this.#sending = true;
    const reply = await request<Receipt>('student/answer', this.#token, next);
    this.#sending = false;
    this.failure = reply.ok ? undefined : { ...reply, round: next.round };
    if (reply.ok) this.receipt = reply.value;
    const settled = reply.ok || FINAL.includes(reply.refused);
    if (settled) this.#change((seat) => withoutSending(seat, next));
    this.#failures = settled ? 0 : this.#failures + 1;
    this.#timer = setTimeout(() => this.#deliver(), settled ? 0 : retryDelay(this.#failures));
  }
}
