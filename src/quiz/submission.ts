import { z } from 'zod';
import { decodeText } from '../../sim-core/assembler/files/text.ts';
import { FAMILIES } from '../questions/model/question.ts';
import { MAX_SUBMISSION_BYTES, type Refusal, SUBMISSION_FORMAT, SUBMISSION_TYPE } from './files.ts';
import { MAX_ID_LENGTH, MAX_NAME_LENGTH, normalId, plainLine } from './student.ts';

/** A student who hands in twice loses nothing by it. Any other refusal may have cost somebody their marks. */
export const isHarmless = ({ code }: Refusal): boolean => code === 'copy' || code === 'superseded';

const line = (longest: number): z.ZodType<string> => z.string().max(longest).transform(plainLine);

/** No form's answer is deeper than a grid, and a value that was could overflow the stack of whatever copies it. */
export const isShallow = (value: unknown, depth = 4): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((item) => isShallow(item, depth - 1)));

/** What a student hands in. The grader works out the variant and the score, so any other key is dropped unread. */
const schema = z.object({
  type: z.literal(SUBMISSION_TYPE),
  format: z.literal(SUBMISSION_FORMAT),
  quiz: z.object({ title: line(MAX_SUBMISSION_BYTES), version: line(64) }),
  student: z.object({ id: line(MAX_ID_LENGTH), name: line(MAX_NAME_LENGTH) }),
  isa: z.enum(FAMILIES),
  /** By the student's own clock. */
  savedAt: z.string().refine((time) => Number.isFinite(Date.parse(time))),
  /** By the id of the question. One that was not touched is left out. */
  answers: z.record(
    z.string(),
    z.unknown().refine((answer) => isShallow(answer)),
  ),
});
export type Submission = Readonly<z.infer<typeof schema>>;

const newer = z.object({ format: z.number().gt(SUBMISSION_FORMAT) });

export function readSubmission(bytes: Uint8Array): Submission | Refusal {
  if (bytes.length > MAX_SUBMISSION_BYTES) return { code: 'oversized' };
  const text = decodeText(bytes);
  if (!text.includes(SUBMISSION_TYPE)) return { code: text.trim() === '' ? 'damaged' : 'not-submission' };
  if (text.trimStart().startsWith('<')) return { code: 'not-submission' };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { code: 'damaged' };
  }
  if (newer.safeParse(json).success) return { code: 'newer' };
  const { data } = schema.safeParse(json);
  if (!data) return { code: 'damaged' };
  return normalId(data.student.id) === '' ? { code: 'no-id' } : data;
}
