// The names and limits of files, which pages need without the code that reads or writes them.
import type { Messages } from '../locales/index.ts';
import type { FactOf } from '../locales/phrasing/by-code.ts';

/** The package and the site both hold these two. */
export const SCHEMA_FILE = 'quiz.schema.json';
export const PLAYER_FILE = 'quiz-player.json';

export const SUBMISSION_TYPE = 'fivestage-submission';
export const SUBMISSION_FORMAT = 1;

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
export const MAX_VERSIONS = 26;

/** In bytes. No encoding takes more for the longest text that a quiz may have. */
export const MAX_QUIZ_BYTES = 4 * 2 ** 20;
export const MAX_SUBMISSION_BYTES = 2 ** 20;
/** Of all submissions together, once they are unpacked. */
export const MAX_BYTES = 128 * 2 ** 20;
export const MAX_FILES = 5000;

/** Why a file was not graded. */
export type Refusal = FactOf<Messages['submissions']>;

/** The size past which a file of this name need not be read, and why it is then refused. */
export const sizeLimitFor = (name: string): { bytes: number; refusal: Refusal } =>
  /\.zip$/i.test(name)
    ? { bytes: MAX_BYTES, refusal: { code: 'too-much' } }
    : { bytes: MAX_SUBMISSION_BYTES, refusal: { code: 'oversized' } };

/** What a system leaves in folders and archives by itself. */
export const isOsMetadata = (path: string): boolean =>
  /(^|[\\/])(__MACOSX([\\/].*)?|\._[^\\/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/.test(path);
