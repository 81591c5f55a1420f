// The pieces from which kinds read answers. An answer is JSON from anyone, so nothing about it is assumed.
import type { Unreadable } from '../model/verdict.ts';
import { readWord } from './machine-words.ts';
import { readNumber, type WrittenNumber } from './numbers.ts';

export class CannotRead extends Error {
  readonly reason: Unreadable;

  constructor(reason: Unreadable) {
    super(reason.code);
    this.reason = reason;
  }
}

export function refuse(reason: Unreadable): never {
  throw new CannotRead(reason);
}

/** A missing text is an empty one. */
export function textOf(raw: unknown, limit = 100): string {
  if (raw === undefined || raw === null) return '';
  if (typeof raw !== 'string' && typeof raw !== 'number') refuse({ code: 'malformed' });
  const text = `${raw}`;
  return text.length > limit ? refuse({ code: 'too-long' }) : text;
}

/** Trimmed, in upper case, and with full-width letters as plain ones. */
export const wordOf = (raw: unknown): string => textOf(raw).normalize('NFKC').trim().toUpperCase();

export function listOf(raw: unknown, limit: number): unknown[] {
  if (raw === undefined || raw === null) refuse({ code: 'empty' });
  if (!Array.isArray(raw)) refuse({ code: 'malformed' });
  return raw.length > limit ? refuse({ code: 'too-long' }) : Array.from(raw);
}

/** Exactly `length` items: those that are missing are undefined. */
export function paddedListOf(raw: unknown, length: number): unknown[] {
  const list = listOf(raw ?? [], length);
  return Array.from({ length }, (_, i) => list[i]);
}

export function recordOf(raw: unknown): Readonly<Record<string, unknown>> {
  if (raw === undefined || raw === null) refuse({ code: 'empty' });
  return typeof raw === 'object' && !Array.isArray(raw) ? { ...raw } : refuse({ code: 'malformed' });
}

export const indexOf = (raw: unknown, length: number): number =>
  typeof raw === 'number' && Number.isInteger(raw) && raw >= 0 && raw < length
    ? raw
    : refuse({ code: 'malformed' });

/** Distinct, in ascending order. */
export const indicesOf = (raw: unknown, length: number): number[] =>
  [...new Set(listOf(raw, length).map((item) => indexOf(item, length)))].sort((a, b) => a - b);

export function numberOf(raw: unknown, commaIsPoint = false, part?: string): WrittenNumber {
  const text = textOf(raw);
  if (text.trim() === '') refuse({ code: 'empty', part });
  return readNumber(text, commaIsPoint) ?? refuse({ code: 'not-a-number', part });
}

/** What a word may mean, the likeliest first. */
export function contentsOf(raw: unknown, part?: string): number[] {
  const text = textOf(raw);
  if (text.trim() === '') refuse({ code: 'empty', part });
  const values = readWord(text);
  const whole = values.filter(Number.isSafeInteger);
  return whole.length > 0 ? whole : refuse({ code: values.length > 0 ? 'not-whole' : 'not-a-number', part });
}

export function wholeOf(raw: unknown, part?: string): number {
  const { value, unit } = numberOf(raw, false, part);
  if (unit !== '') refuse({ code: 'not-a-number', part });
  return Number.isSafeInteger(value) ? value : refuse({ code: 'not-whole', part });
}

/** What `read` gives, or undefined if it refuses. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CannotRead) return undefined;
    throw error;
  }
}

/** An author's stated answer, if there is one. One that cannot be read does not hold. */
export function statedAs<T>(
  stated: T | undefined,
  holds: (stated: T) => boolean,
): { readonly text: string; readonly holds: boolean } | undefined {
  if (stated === undefined) return undefined;
  const text = Array.isArray(stated)
    ? stated.join('; ')
    : typeof stated === 'object'
      ? JSON.stringify(stated)
      : `${stated}`;
  return { text, holds: ifReadable(() => holds(stated)) ?? false };
}
