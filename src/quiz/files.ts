// The names and limits of files, which pages need without the code that reads or writes them.
import type { Refusal } from './submission.ts';

/** The package and the site both hold these two. */
export const SCHEMA_FILE = 'quiz.schema.json';
export const PLAYER_FILE = 'quiz-player.json';

/** The player's code, bundled beforehand. */
export interface Player {
  readonly script: string;
  readonly style: string;
}

export const EXPORT_FORMATS = ['moodle', 'qti', 'paper'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** A gradebook's spreadsheets. */
export const SHEETS = ['grades', 'questions', 'answers'] as const;
export type Sheet = (typeof SHEETS)[number];

/** Of a printed paper. They are lettered. */
export const MOST_VERSIONS = 26;

/** In bytes. No encoding takes more for the longest text that a quiz may have. */
export const LARGEST_QUIZ = 4 * 2 ** 20;
export const LARGEST_SUBMISSION = 2 ** 20;
/** Of all submissions together, once they are unpacked. */
export const MOST_BYTES = 128 * 2 ** 20;
export const MOST_FILES = 5000;

/** The size past which a file of this name need not be read, and why it is then refused. */
export const largestFor = (name: string): { bytes: number; refusal: Refusal } =>
  /\.zip$/i.test(name)
    ? { bytes: MOST_BYTES, refusal: { code: 'too-much' } }
    : { bytes: LARGEST_SUBMISSION, refusal: { code: 'oversized' } };

/** What a system leaves in folders and archives by itself. */
export const isLitter = (path: string): boolean =>
  /(^|[\\/])(__MACOSX([\\/].*)?|\._[^\\/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/.test(path);
