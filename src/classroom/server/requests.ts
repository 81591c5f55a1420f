import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { LOCALES } from '../../locales/index.ts';
import { SHEETS } from '../../quiz/files.ts';
import { isShallow } from '../../quiz/submission.ts';
import { type Order, PHASES, TICKET } from '../protocol.ts';
import { refuse } from './refusal.ts';

const whole = z.int().nonnegative();

export const tokenSchema = z.string().regex(/^[\da-f]{32,64}$/);
export const joiningSchema = z.object({ code: z.string(), name: z.string() });
export const sendingSchema = z.object({
  round: whole,
  serial: whole,
  answer: z.unknown().refine((value) => value !== undefined && isShallow(value)),
});

export const orderSchema: z.ZodType<Order> = z.discriminatedUnion('action', [
  z.object({ action: z.literal('ask'), question: z.string(), round: whole }),
  z.object({ action: z.literal('phase'), phase: z.enum(PHASES), round: whole }),
  z.object({ action: z.literal('count-late'), round: whole }),
  z.object({ action: z.literal('release'), student: whole, ticket: z.string().regex(TICKET) }),
  z.object({ action: z.literal('remove'), student: whole }),
  z.object({ action: z.enum(['lock', 'unlock', 'prune', 'end']) }),
]);

export const focusSchema = z.object({
  class: z.string().optional(),
  round: z.coerce.number().int().optional(),
  names: z.stringbool().default(false),
});

export const exportSchema = z.object({
  class: z.string().optional(),
  sheet: z.enum(SHEETS).default('grades'),
  counting: z.enum(['first', 'last']).default('last'),
  language: z.enum(LOCALES).default('en'),
});

export function parsed<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  return result.success ? result.data : refuse('malformed');
}

export const bodyOf = async <T>(context: Context, schema: z.ZodType<T>): Promise<T> =>
  parsed(schema, await context.req.json().catch(() => refuse('malformed')));

/** Tokens and the secret travel in this header alone: an address ends up in logs and histories. */
export const bearerOf = (context: Context): string =>
  /^Bearer (\S+)$/.exec(context.req.header('authorization') ?? '')?.[1] ?? '';

/** Refuses by the stated length, before any of the body is read, or else as soon as too much has come. */
export function atMost(maxSize: number): MiddlewareHandler {
  const counting = bodyLimit({ maxSize, onError: () => refuse('too-large') });
  return (context, next) => {
    const length = context.req.header('content-length');
    // Node holds a body to its stated length, so only one with none needs the cost of a stream.
    if (length === undefined) return counting(context, next);
    return Number(length) > maxSize ? refuse('too-large') : next();
  };
}
