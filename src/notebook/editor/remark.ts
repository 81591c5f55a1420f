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
  /** The stage that each line's instruction is in, and what that place is called. */
  readonly stages: readonly { readonly line: number; readonly stage: string; readonly label: string }[];
  /** The line that the reader points at. */
  readonly lit: number | undefined;
}

/** The attributes of a marked line, the same in the listing and in the editor. */
export function lineAttributes({ remarks, stages, lit }: LineMarks, line: number): Record<string, string> {
  const mark = stages.find((one) => one.line === line);
  const wrong = remarks.some((remark) => remark.line === line && remark.severity === 'error');
  return {
    ...(mark && { 'data-stage': mark.stage, 'data-mark': mark.label }),
    ...(wrong && { 'data-wrong': '' }),
    ...(line === lit && { 'data-lit': '' }),
  };
}
