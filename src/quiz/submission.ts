import { z } from 'zod';
import { decodeText } from '../../sim-core/assembler/files/text.ts';
import { FAMILIES } from '../questions/question.ts';
import { LARGEST_SUBMISSION } from './files.ts';
import { LONGEST_ID, LONGEST_NAME, normalId, plainLine } from './student.ts';
import { type Submission, SUBMISSION_FORMAT, SUBMISSION_TYPE } from './submit.ts';

/** Why a file was not graded. */
export type Refusal =
  | { readonly code: 'oversized' | 'damaged' | 'not-submission' | 'newer' | 'no-id' }
  | { readonly code: 'other-version'; readonly title: string; readonly version: string }
  | { readonly code: 'copy' | 'superseded' | 'shared-id'; readonly id: string; readonly kept: string }
  | { readonly code: 'damaged-zip' | 'nested-zip' | 'too-much' }
  | { readonly code: 'unreadable'; readonly cause: string };

/** A student who hands in twice loses nothing by it. Any other refusal may have cost somebody their marks. */
export const isHarmless = ({ code }: Refusal): boolean => code === 'copy' || code === 'superseded';

const line = (longest: number): z.ZodType<string> => z.string().max(longest).transform(plainLine);

/** No form's answer is deeper than a grid, and a value that was could overflow the stack of whatever copies it. */
export const isShallow = (value: unknown, depth = 4): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((item) => isShallow(item, depth - 1)));

/** Any other key, such as a score, is dropped unread. */
const schema = z.object({
  type: z.literal(SUBMISSION_TYPE),
  format: z.literal(SUBMISSION_FORMAT),
  quiz: z.object({ title: line(LARGEST_SUBMISSION), version: line(64) }),
  student: z.object({ id: line(LONGEST_ID), name: line(LONGEST_NAME) }),
  isa: z.enum(FAMILIES),
  savedAt: z.string().refine((time) => Number.isFinite(Date.parse(time))),
  answers: z.record(
    z.string(),
    z.unknown().refine((answer) => isShallow(answer)),
  ),
});

export function readSubmission(bytes: Uint8Array): Submission | Refusal {
  if (bytes.length > LARGEST_SUBMISSION) return { code: 'oversized' };
  const text = decodeText(bytes);
  if (!text.includes(SUBMISSION_TYPE)) return { code: text.trim() === '' ? 'damaged' : 'not-submission' };
  if (text.trimStart().startsWith('<')) return { code: 'not-submission' };
  let json: { format?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    return { code: 'damaged' };
  }
  if (typeof json?.format === 'number' && json.format > SUBMISSION_FORMAT) return { code: 'newer' };
  const { data } = schema.safeParse(json);
  if (!data) return { code: 'damaged' };
  return normalId(data.student.id) === '' ? { code: 'no-id' } : data;
}
