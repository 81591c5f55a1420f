import { z } from 'zod';
import * as keys from '../../model/keys.ts';

const test = z.strictObject({
  name: keys.text.optional(),
  hidden: z.boolean().optional(),
  ...keys.setup,
  budget: keys.cycle.optional().describe("In place of the question's."),
  expect: z
    .strictObject({
      registers: keys.registers.optional(),
      memory: keys.memory.optional(),
      output: z.string().max(10_000).optional(),
    })
    .refine((given) => Object.keys(given).length > 0),
});

export type Test = z.output<typeof test>;

export const schema = keys.kindSchema('program', 'Write a program that passes tests.', {
  prompt: keys.text,
  starter: keys.source.optional().describe('What the editor holds at first.'),
  before: keys.source.optional().describe("Fixed code above the student's."),
  after: keys.source.optional().describe("Fixed code below the student's."),
  solution: keys.source,
  tests: z.array(test).min(1).max(30),
  budget: keys.cycle.optional().describe('The most cycles that each test may take.'),
  forbid: z.array(keys.shortName).max(50).optional().describe('Instructions that may not be used.'),
});

export type Question = keys.QuestionOf<typeof schema>;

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
