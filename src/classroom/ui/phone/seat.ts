import * as z from 'zod/mini';
import { normalCode, type Sending } from '../../protocol.ts';
import { openObject, type Stored } from '../../../notebook/storage/format.ts';
import { Slot } from '../../../notebook/storage/slot.ts';

/** What a phone remembers across a reload. */
const schema = openObject({
  /** Random, and known only to this browser and to the servers of the classes that it has joined. */
  key: z.string().check(z.regex(/^[\da-f]{32}$/)),
  code: z.optional(z.string()),
  name: z.optional(z.string()),
  /** Not checked, so that a damaged one cannot cost the student their key. */
  draft: z.optional(z.custom<{ question: string; answer: unknown }>()),
  /** Answers that the server has not acknowledged. */
  outbox: z.array(openObject({ round: z.int(), serial: z.int(), answer: z.catch(z.unknown(), undefined) })),
});
export type Seat = Stored<typeof schema>;

const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** `getRandomValues`, unlike the rest of `crypto`, needs no secure context. */
export const newSeat = (): Seat => ({ key: hex(crypto.getRandomValues(new Uint8Array(16))), outbox: [] });

/** It differs from class to class, so an answer that was left unsent in one can never be taken in another. */
export const tokenOf = ({ key }: Seat, code: string): string =>
  key + hex(new TextEncoder().encode(normalCode(code)).subarray(0, 16));

export const seatSlot = new Slot<Seat>('class-seat', { version: 1, schema });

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
