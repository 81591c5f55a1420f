import { z } from 'zod';
import {
  cycle,
  kindSchema,
  memory,
  type QuestionOf,
  registers,
  setup,
  shortName,
  source,
  text,
} from '../../model/keys.ts';

const test = z.strictObject({
  name: text.optional(),
  hidden: z.boolean().optional(),
  ...setup,
  budget: cycle.optional().describe("In place of the question's."),
  expect: z
    .strictObject({
      registers: registers.optional(),
      memory: memory.optional(),
      output: z.string().max(10_000).optional(),
    })
    .refine((given) => Object.keys(given).length > 0),
});

export type Test = z.output<typeof test>;

export const schema = kindSchema('program', 'Write a program that passes tests.', {
  prompt: text,
  starter: source.optional().describe('What the editor holds at first.'),
  before: source.optional().describe("Fixed code above the student's."),
  after: source.optional().describe("Fixed code below the student's."),
  solution: source,
  tests: z.array(test).min(1).max(30),
  budget: cycle.optional().describe('The most cycles that each test may take.'),
  forbid: z.array(shortName).max(50).optional().describe('Instructions that may not be used.'),
});

export type Question = QuestionOf<typeof schema>;

export interface Task {
  readonly starter: string;
  readonly before?: string;
  readonly after?: string;
  readonly tests: readonly Test[];
  readonly hiddenTests: number;
  readonly budget?: number;
  readonly forbid: readonly string[];
}

export type Answer = string;
