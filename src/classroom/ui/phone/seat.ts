import { normalCode, type Sending } from '../../protocol.ts';
import { type Format, Slot } from '../../../notebook/storage/slot.ts';

/** What a phone remembers across a reload. */
export interface Seat {
  /** Random, and known only to this browser and to the servers of the classes that it has joined. */
  readonly key: string;
  readonly code?: string;
  readonly name?: string;
  readonly draft?: { readonly question: string; readonly answer: unknown };
  /** Answers that the server has not acknowledged. */
  readonly outbox: readonly Sending[];
}

const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** `getRandomValues`, unlike the rest of `crypto`, needs no secure context. */
export const newSeat = (): Seat => ({ key: hex(crypto.getRandomValues(new Uint8Array(16))), outbox: [] });

/** It differs from class to class, so an answer that was left unsent in one can never be taken in another. */
export const tokenOf = ({ key }: Seat, code: string): string =>
  key + hex(new TextEncoder().encode(normalCode(code)).subarray(0, 16));

const SEAT_FORMAT: Format<Seat> = {
  version: 1,
  parse(data) {
    const { key, code = '', name = '', outbox } = data as Seat;
    const sound =
      /^[\da-f]{32}$/.test(key) &&
      typeof code === 'string' &&
      typeof name === 'string' &&
      outbox.every(({ round, serial }) => Number.isSafeInteger(round) && Number.isSafeInteger(serial));
    return sound ? (data as Seat) : undefined;
  },
};

export const seatSlot = new Slot('class-seat', SEAT_FORMAT);

/** The serial number follows the clock, but passes `known` and every waiting one even if the clock has gone back. */
export function withSending(seat: Seat, round: number, answer: unknown, known = 0): Seat {
  const serial = Math.max(Date.now(), known + 1, ...seat.outbox.map((waiting) => waiting.serial + 1));
  return {
    ...seat,
    outbox: [...seat.outbox.filter((waiting) => waiting.round !== round), { round, serial, answer }],
  };
}

/** An answer that was given while this one was on its way stays. */
export const withoutSending = (seat: Seat, { round, serial }: Sending): Seat => ({
  ...seat,
  outbox: seat.outbox.filter((waiting) => waiting.round !== round || waiting.serial > serial),
});
