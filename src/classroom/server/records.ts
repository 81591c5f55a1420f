// A class as it is kept on disk. A change to these needs a new format in database.ts.
import { z } from 'zod';
import type { Question } from '../../questions/kinds/registry.ts';
import type { Text } from '../../questions/model/question.ts';
import type { Result } from '../../quiz/gradebook.ts';
import { PHASES } from '../protocol.ts';

// Each schema reads a row of its table, and writes one.
const flag = z.codec(z.int(), z.boolean(), { decode: (value) => value === 1, encode: Number });
const json = <T>(): z.ZodType<T> =>
  z.codec(z.string(), z.custom<T>(), {
    decode: (text) => JSON.parse(text),
    encode: (value) => JSON.stringify(value),
  });
const orNull = <T>(column: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> =>
  z
    .codec(z.unknown(), column.optional(), {
      decode: (value) => value ?? undefined,
      encode: (value) => value,
    })
    .optional();

export const classRow = z.object({
  code: z.string(),
  secret: z.string(),
  /** The path of the quiz. */
  source: z.string(),
  started: z.number(),
  title: json<Text>(),
  questions: json<readonly Question[]>(),
  port: z.int(),
  /** When the server last started or the instructor last gave an order. */
  active: z.number(),
  locked: flag,
  ended: flag,
});
export type ClassRecord = z.infer<typeof classRow>;

export const studentRow = z.object({
  id: z.int(),
  name: z.string(),
  /** The SHA-256 of the phone's token. Undefined once the name is released. */
  digest: orNull(z.string()),
  /** Of the phone that the name has been released to. */
  ticket: orNull(z.string()),
  removed: flag,
});
export type StudentRecord = z.infer<typeof studentRow>;

export const roundRow = z.object({ number: z.int(), question: z.string(), phase: z.enum(PHASES) });
export type RoundRecord = z.infer<typeof roundRow>;

export interface Marking extends Result {
  /** Of a reordering or a program that does its job. */
  readonly cycles?: number;
}

export const answerRow = z.object({
  round: z.int(),
  student: z.int(),
  late: flag,
  serial: z.int(),
  received: z.number(),
  answer: json<unknown>(),
  marking: orNull(json<Marking>()),
});
export type AnswerRecord = z.infer<typeof answerRow>;

export interface ClassData {
  readonly record: ClassRecord;
  readonly students: readonly StudentRecord[];
  readonly rounds: readonly RoundRecord[];
  readonly answers: readonly AnswerRecord[];
}
