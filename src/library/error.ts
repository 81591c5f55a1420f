/** One thing that is wrong with a source, a machine or a setup. Only a source's problems have a position. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

const lineOf = ({ file, line, column, message }: Problem): string =>
  line === undefined ? message : `${file}:${line}:${column}: ${message}`;

/** Thrown for bad input, with everything that was found wrong in it. A program that faults while running is no error. */
export class FivestageError extends Error {
  override readonly name = 'FivestageError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(lineOf).join('\n'));
    this.problems = problems;
  }
}
