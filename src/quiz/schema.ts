// The keys that a quiz has beyond those of a chapter's exercises.
import { z } from 'zod';
import { headSchema, questions } from '../questions/files/read.ts';
import { GENERATED_TOPICS } from '../questions/generators/generate.ts';
import { shared } from '../questions/model/keys.ts';

export const DEFAULT_VARIANTS = 20;
const MAX_VARIANTS = 1000;
export const MAX_VARIANTS_IN_ALL = 20_000;

const variants = z
  .int()
  .min(1)
  .max(MAX_VARIANTS)
  .optional()
  .describe(`The most variants of a question that are handed out. The default is ${DEFAULT_VARIANTS}.`);

export const fileSchema = headSchema.extend({
  seed: z
    .union([z.string().max(200), z.number()])
    .optional()
    .describe('Any text. With the id of a student, it decides which variants they get.'),
  variants,
  questions,
});

const bound = z.number().min(-1e12).max(1e12);
const range = z.strictObject({ from: bound, to: bound, step: bound.min(1e-6).optional() });
export type Range = z.output<typeof range>;

/** What any question may have, to make variants of it. */
export const varying = {
  variants,
  parameters: z
    .record(z.string(), z.union([z.array(z.unknown()).min(1).max(MAX_VARIANTS), range]))
    .optional()
    .describe('By name, a list of values or { from, to, step }. Write <<name>> where the value goes.'),
  shuffle: z
    .boolean()
    .optional()
    .describe('Whether variants have the options of a choice in different orders.'),
};

const { id, title, isa, hints, explanation, points, difficulty } = shared;

export const generatedSchema = z
  .strictObject({
    id,
    generate: z.strictObject({
      topic: z.enum(GENERATED_TOPICS),
      difficulty,
      kind: z.string().optional().describe('One of the kinds that the topic has. The default is its first.'),
    }),
    variants,
    title,
    isa,
    hints,
    explanation,
    points,
  })
  .describe('A question that is generated anew for each variant.');
