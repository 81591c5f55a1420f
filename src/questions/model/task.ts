// What the tasks of several kinds have. A task is what a student is given, and is plain JSON.
import type { Machine } from '../../../sim-core/machines/settings.ts';

/** One instruction of a program. Answers name instructions by their index in a list of these, from 0. */
export interface Line {
  readonly text: string;
  readonly address: number;
  readonly label?: string;
}

/** Whether a source has data or setup comments, which its lines do not show. */
export const hasSetup = (source: string): boolean => /^\s*(\.data|#\s*@)/m.test(source);

/** What a run is compared with, where that differs. A task that has it as `against` is shown with it. */
export interface Baseline {
  readonly machine?: Machine;
  readonly program?: string;
}

export const baselineOf = (task: object): Baseline | undefined => (task as { against?: Baseline }).against;

/** A program to rearrange, and what a rearrangement may disregard. */
export interface Rearrangeable {
  readonly lines: readonly Line[];
  readonly dead: readonly string[];
  readonly distinctBases: boolean;
}

/** What names an option, or a version of a paper: A for 0. */
export const letterOf = (index: number): string => String.fromCharCode(65 + index);
