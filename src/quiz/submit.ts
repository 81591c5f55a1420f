import type { Family } from '../questions/model/question.ts';
import type { Student } from './student.ts';

export const SUBMISSION_TYPE = 'fivestage-submission';
export const SUBMISSION_FORMAT = 1;

/** What a student hands in. It names no variant and holds no score: the grader works both out. */
export interface Submission {
  readonly type: typeof SUBMISSION_TYPE;
  readonly format: typeof SUBMISSION_FORMAT;
  readonly quiz: { readonly title: string; readonly version: string };
  readonly student: Student;
  readonly isa: Family;
  /** By the student's own clock. */
  readonly savedAt: string;
  /** By the id of the question. One that was not touched is left out. */
  readonly answers: Readonly<Record<string, unknown>>;
}

export const submissionText = (contents: Omit<Submission, 'type' | 'format'>): string =>
  `${JSON.stringify({ type: SUBMISSION_TYPE, format: SUBMISSION_FORMAT, ...contents }, undefined, 1)}\n`;

/** Text as a part of a file's name on any system. */
export const fileStem = (text: string): string =>
  [...text.replaceAll(/[^\p{L}\p{N}]+/gu, '-').replaceAll(/^-|-$/g, '')].slice(0, 40).join('') || 'quiz';
