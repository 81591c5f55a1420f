import type { DependenceKind } from '../../../sim-core/analysis/dependences.ts';
import type { ProofLimit } from '../../../sim-core/equivalence/compare.ts';
import type { Counterexample } from '../../../sim-core/equivalence/counterexample.ts';
import type { Cause, CycleRecord, Forward } from '../../../sim-core/records/record.ts';
import type { Fault, FaultKind } from '../../../sim-core/records/result.ts';
import type { Measure, Text } from './question.ts';

// prettier-ignore
export type HintName =
  | 'identity' | 'per-instruction' | 'find-dependences' | 'follow-branches' | 'memory-port' | 'iron-law' | 'slowest-stage'
  | 'penalties' | 'ratio' | 'stall-holds-younger' | 'place-instructions' | 'forward-codes' | 'follow-values' | 'latest-writer'
  | 'nop-distance' | 'fill-gaps' | 'slot-always-runs' | 'correct-first' | 'predict-then-train' | 'precise' | 'each-option'
  | 'walk-through' | 'control-lines' | 'slot-sources';

export type Quantity =
  'period' | 'frequency' | 'latency' | 'throughput' | 'cpi' | 'cycles' | 'time' | 'speedup';

/** Why a check could reach no verdict. */
export type Limit =
  | ProofLimit
  | { readonly code: 'block' | 'orders' | 'search'; readonly most: number }
  | { readonly code: 'unfinished' | 'refetch' };

/** A fact in a hint, in feedback or in a worked solution. `describeNote` words it. Numbers in it count from 1. */
export type Note =
  | { readonly code: 'authored'; readonly text: Text }
  | { readonly code: 'hint'; readonly name: HintName }
  | { readonly code: 'look-at'; readonly first: string; readonly second?: string }
  | {
      readonly code:
        | 'round-less'
        | 'baseline'
        | 'this-design'
        | 'as-written'
        | 'best-order'
        | 'ends-otherwise'
        | 'keep-nop'
        | 'no-dependences'
        | 'more-options';
    }
  | { readonly code: 'executed'; readonly instructions: number; readonly cycles: number }
  | { readonly code: 'fill' | 'other-losses' | 'not-stalls'; readonly cycles: number }
  | { readonly code: 'loss'; readonly cause: Cause; readonly cycles: number }
  | { readonly code: 'class-cycles'; readonly instructions: number; readonly each: number }
  | {
      readonly code: 'total';
      readonly terms: readonly number[];
      readonly cycles: number;
    }
  | {
      readonly code: 'measured';
      readonly measure: Measure;
      readonly working?: string;
      readonly value: string;
    }
  | {
      readonly code: 'calculated';
      readonly quantity: Quantity;
      readonly working: string;
      readonly value: string;
    }
  | {
      readonly code: 'branches';
      readonly total: number;
      readonly taken: number;
      readonly mispredicted: number;
    }
  | {
      readonly code: 'writes';
      readonly instruction: string;
      readonly cell: number;
      readonly value: number;
      readonly cycle: number;
      readonly stale: boolean;
    }
  | { readonly code: 'forward'; readonly forward: Forward }
  | { readonly code: 'cycle'; readonly record: CycleRecord }
  | { readonly code: 'field'; readonly name: string; readonly value: string }
  | { readonly code: 'wrong-fields'; readonly names: readonly string[] }
  | { readonly code: 'wrong-cell'; readonly instruction: string; readonly cycle: number }
  | { readonly code: 'wrong-step'; readonly step: number }
  | { readonly code: 'wrong-part'; readonly part: 'epc' | 'cause' | 'cycle' | 'squashed' }
  | { readonly code: 'marks'; readonly missing: number; readonly extra: number; readonly misjudged: number }
  | {
      readonly code: 'dependence';
      readonly kind: DependenceKind;
      readonly from: string;
      readonly to: string;
      readonly register: string;
      readonly distance: number;
      /** In the sense that the question asks about, if it does. */
      readonly effect?: 'hazard' | 'no-hazard' | 'stall' | 'no-stall';
    }
  | {
      readonly code: 'too-close';
      readonly consumer: string;
      readonly producer: string;
      readonly register: string;
      readonly example?: Counterexample;
    }
  | { readonly code: 'spare-nops'; readonly used: number }
  | { readonly code: 'insert-nops'; readonly count: number; readonly before: string }
  | { readonly code: 'fewest-nops'; readonly count: number }
  | {
      readonly code: 'broken';
      readonly kind: DependenceKind;
      readonly first: string;
      readonly second: string;
      /** Undefined for a dependence through memory. */
      readonly register?: string;
    }
  | { readonly code: 'counterexample'; readonly example: Counterexample }
  | { readonly code: 'undecided'; readonly limit: Limit }
  | { readonly code: 'no-saving'; readonly cycles: number; readonly original: number }
  | {
      readonly code: 'takes';
      readonly cycles: number;
      readonly original: number;
      readonly best: 'proven' | 'known' | 'no';
    }
  | { readonly code: 'listing'; readonly program: string }
  | { readonly code: 'fill-slot'; readonly instruction: string; readonly copied: boolean }
  | { readonly code: 'forbidden'; readonly name: string }
  | { readonly code: 'test'; readonly test: number; readonly hidden: boolean; readonly outcome: TestOutcome }
  | {
      readonly code: 'prediction';
      readonly step: number;
      readonly predicted: boolean;
      readonly taken: boolean;
      readonly before?: string;
      readonly after?: string;
    }
  | {
      readonly code: 'exception';
      readonly fault: FaultKind;
      readonly instruction?: string;
      /** Undefined on the single-cycle machine. */
      readonly stage?: string;
      readonly cycle: number;
      readonly epc: string;
    }
  | { readonly code: 'squashed'; readonly instructions: readonly string[] }
  | { readonly code: 'option'; readonly option: number; readonly right: boolean; readonly found?: string };

/** A stock hint by its name, or any note. */
export type Hint = HintName | Note;

/** Of a hidden test, a student learns only `passed`, `failed`, `endless` or `too-slow`. */
export type TestOutcome =
  | { readonly code: 'passed'; readonly cycles: number }
  | { readonly code: 'failed' }
  | { readonly code: 'endless'; readonly limit: number }
  | { readonly code: 'too-slow'; readonly cycles: number; readonly budget: number }
  | { readonly code: 'faulted'; readonly fault: Fault }
  | { readonly code: 'missing-label'; readonly name: string }
  | { readonly code: 'labels-overlap'; readonly first: string; readonly second: string }
  | { readonly code: 'mismatch'; readonly where?: string; readonly expected: string; readonly found: string };
