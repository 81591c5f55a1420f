import type { Diagnostic } from '../../../sim-core/assembler/assemble.ts';
import { nearest } from '../../../sim-core/assembler/diagnostics/nearest.ts';
import type { MachineProblem } from '../../../sim-core/machines/resolve.ts';
import type { Machine, PresetName } from '../../../sim-core/machines/settings.ts';
import type { Fault } from '../../../sim-core/records/result.ts';
import type { SetupProblem } from '../../../sim-core/records/setup.ts';
import type { TestOutcome } from './notes.ts';
import type { Family } from './question.ts';

export type Path = readonly (string | number)[];

// prettier-ignore
export type Requirement =
  | 'straight-line' | 'plain-instructions' | 'five-stage' | 'datapath' | 'delay-slot' | 'nop-in-slot' | 'block'
  | 'short-program' | 'open-row' | 'exception' | 'outcomes' | 'one-table' | 'comparison' | 'one-right' | 'some-right'
  | 'finite' | 'unit' | 'whole-mix' | 'instruction' | 'cared-for'
  | 'short-listing' | 'interlock' | 'position';

type Fact =
  // In the text of a file.
  | { readonly code: 'yaml'; readonly reason: string; readonly likely?: 'tab' | 'quotes' | 'indent' }
  | { readonly code: 'too-large'; readonly limit: number }
  | { readonly code: 'too-many-aliases' | 'too-deep' }
  | {
      readonly code: 'unknown-key';
      readonly name: string;
      readonly nearest?: string;
      readonly valid: readonly string[];
    }
  | {
      readonly code: 'bad-choice';
      readonly value: string;
      readonly nearest?: string;
      readonly valid: readonly string[];
    }
  | { readonly code: 'bad-type'; readonly name: string; readonly expected: readonly string[] }
  | {
      readonly code: 'out-of-range';
      readonly name: string;
      readonly side: 'min' | 'max';
      readonly bound: number;
      readonly size: boolean;
    }
  | {
      readonly code: 'needs-block' | 'missing-key' | 'duplicate-key' | 'unknown-anchor' | 'bad-value';
      readonly name: string;
    }
  | { readonly code: 'duplicate-id'; readonly id: string }
  | { readonly code: 'missing-translation'; readonly locale: string }
  | { readonly code: 'missing-isa'; readonly family: Family }
  // In what a question means.
  | { readonly code: 'machine'; readonly problem: MachineProblem }
  | { readonly code: 'setup'; readonly problem: SetupProblem }
  | { readonly code: 'setup-comment'; readonly line: number }
  | { readonly code: 'assembly'; readonly diagnostic: Diagnostic }
  | { readonly code: 'faults'; readonly fault: Fault }
  | { readonly code: 'endless'; readonly limit: number }
  | { readonly code: 'no-such-cycle'; readonly cycle: number; readonly cycles: number }
  | { readonly code: 'needs'; readonly requirement: Requirement }
  | {
      readonly code: 'wrong-answer';
      readonly stated: string;
      readonly actual: string;
      /** The presets, and the single changes of a setting, with which it would be right. */
      readonly presets: readonly PresetName[];
      readonly changes: readonly Partial<Machine>[];
      /** A line that becomes several instructions, which is the likelier cause. */
      readonly expanded?: string;
    }
  | { readonly code: 'solution-fails'; readonly test: number; readonly outcome: TestOutcome }
  | { readonly code: 'solution-forbidden'; readonly name: string }
  | { readonly code: 'starter-passes' | 'empty-passes' | 'key-fails' }
  | { readonly code: 'unknown-instruction'; readonly name: string; readonly nearest?: string }
  | { readonly code: 'option-text'; readonly option: number; readonly text: string; readonly claimed: string }
  | { readonly code: 'unsound-claim'; readonly option: number; readonly reason: 'backwards' | 'unreadable' }
  | { readonly code: 'bad-tolerance'; readonly value: string }
  | {
      readonly code: 'wrong-option';
      readonly option: number;
      readonly holds: boolean;
      readonly found?: string;
      /** Whether the options that are right, as it is, are too few or too many. */
      readonly leavesNoKey: boolean;
    }
  | { readonly code: 'equal-options'; readonly first: number; readonly second: number };

/** Something wrong with a file or a question. `path` leads to it from the question, or from the file's root. */
export type Problem = Fact & { readonly path: Path };

/** Marks follow the engine's answer and what students were shown, so these faults leave them sound. */
// prettier-ignore
const HARMLESS_TO_MARKS: readonly Problem['code'][] = [
  'wrong-answer', 'wrong-option', 'option-text', 'unsound-claim', 'unknown-instruction', 'empty-passes', 'starter-passes',
];
export const spoilsMarks = (problem: Problem): boolean =>
  (problem.code === 'wrong-option' && problem.leavesNoKey) || !HARMLESS_TO_MARKS.includes(problem.code);

/** Thrown where a question cannot be solved. */
export class Unsolvable extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems[0].code);
    this.problems = problems;
  }
}

export function need(condition: unknown, requirement: Requirement, ...path: Path): asserts condition {
  if (!condition) throw new Unsolvable({ code: 'needs', requirement, path });
}

export const unknownKey = (name: string, valid: readonly string[], path: Path): Problem => ({
  code: 'unknown-key',
  name,
  nearest: nearest(name, valid),
  valid,
  path,
});

export const notOneOf = (value: string, valid: readonly string[], path: Path): Problem => ({
  code: 'bad-choice',
  value,
  nearest: nearest(value, valid),
  valid,
  path,
});
