/** Something to tell the reader about their program. Lines and columns count from 1. */
export interface Remark {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Given only where the program has several files. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly length?: number;
}

/** What is drawn on a program's lines, besides their text. */
export interface LineMarks {
  readonly remarks: readonly Remark[];
  /** The stage that each line's instruction is in. */
  readonly stages: readonly { readonly line: number; readonly stage: string }[];
  /** The line that the reader points at. */
  readonly lit: number | undefined;
}

/** The attributes of a marked line, the same in the listing and in the editor. */
export function lineAttributes({ remarks, stages, lit }: LineMarks, line: number): Record<string, string> {
  const stage = stages.find((mark) => mark.line === line)?.stage;
  const wrong = remarks.some((remark) => remark.line === line && remark.severity === 'error');
  return {
    ...(stage && { 'data-stage': stage }),
    ...(wrong && { 'data-wrong': '' }),
    ...(line === lit && { 'data-lit': '' }),
  };
}
