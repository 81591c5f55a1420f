import { SUBMISSION_FORMAT, SUBMISSION_TYPE } from './files.ts';
import type { Submission } from './submission.ts';

export const submissionText = (contents: Omit<Submission, 'type' | 'format'>): string =>
  `${JSON.stringify({ type: SUBMISSION_TYPE, format: SUBMISSION_FORMAT, ...contents }, undefined, 1)}\n`;

/** Text as a part of a file's name on any system. */
export const fileStem = (text: string): string =>
  [...text.replaceAll(/[^\p{L}\p{N}]+/gu, '-').replaceAll(/^-|-$/g, '')].slice(0, 40).join('') || 'quiz';
