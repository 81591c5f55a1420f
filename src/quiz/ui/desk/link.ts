import * as z from 'zod/mini';
import { workSchema } from '../../../notebook/share/work-schema.ts';
import { type LinkProblem, readFragmentAs } from '../../../notebook/share/read-link.ts';
import type { Work } from '../../../notebook/share/work.ts';

const quizText = z.pipe(
  z.object({ quiz: z.string() }),
  z.transform(({ quiz }) => quiz),
);

/** A link holds the text of a whole quiz, or work from the workbench to add to the author's own. */
export const readDeskLink = (fragment: string): { work: string | Work } | { problem: LinkProblem } =>
  readFragmentAs(fragment, z.union([quizText, workSchema]));
