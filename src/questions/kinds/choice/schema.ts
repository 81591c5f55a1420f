import { z } from 'zod';
import {
  cycle,
  dependenceKind,
  hazards,
  kindSchema,
  measure,
  otherMachine,
  position,
  type QuestionOf,
  scalar,
  shortName,
  source,
  text,
} from '../../model/keys.ts';
import { CAUSES, type Text } from '../../model/question.ts';

const quantity = {
  measure: measure.optional(),
  value: shortName.optional().describe('A signal, a register, mem[ADDRESS] or a latch field.'),
  detects: z
    .enum(CAUSES)
    .optional()
    .describe('The cycle in which a fault with this cause is first detected.'),
  cycle: cycle.optional(),
  machine: otherMachine,
  program: source.optional(),
};
const operand = z
  .union([scalar, z.strictObject(quantity)])
  .optional()
  .describe('A number, or the same quantity with some keys changed.');

const claim = z.union([
  z.strictObject({ ...quantity, is: operand, isNot: operand, lessThan: operand, moreThan: operand }),
  z.strictObject({
    dependence: dependenceKind,
    from: position,
    to: position,
    hazard: z.boolean().optional(),
    hazards: hazards.optional(),
    machine: otherMachine,
  }),
]);

export const schema = kindSchema('choice', 'Single or multiple choice.', {
  prompt: text,
  program: source.optional(),
  multiple: z.boolean().optional().describe('Whether any number of options may be right.'),
  options: z
    .array(
      z.strictObject({
        text,
        correct: z.boolean().optional().describe('With a claim, it is checked against the engine.'),
        claim: claim.optional().describe('What the option says, in a form that the engine can check.'),
        feedback: text.optional().describe('Shown to a student who picks it.'),
      }),
    )
    .min(2)
    .max(12),
});

export type Question = QuestionOf<typeof schema>;

export interface Task {
  readonly multiple: boolean;
  readonly options: readonly Text[];
}

/** Indices of options. */
export type Answer = readonly number[];
