// What a student is given and what comes back. All of it is plain JSON.
import type { DependenceKind } from '../../sim-core/analysis/dependences.ts';
import type { IsaName } from '../../sim-core/isa/instruction.ts';
import type { Machine, SettingName } from '../../sim-core/machines/settings.ts';
import type { Setup } from '../../sim-core/records/setup.ts';
import type { FaultKind } from '../../sim-core/records/result.ts';
import type { Difficulty, KindName, Measure, Question, Text, Topic } from './question.ts';

/** One instruction of a program. Answers name instructions by their index in a list of these, from 0. */
export interface Line {
  readonly text: string;
  readonly address: number;
  readonly label?: string;
}

/** A blank that takes a number. `bits` is set for control lines, which are written in binary. */
export interface Field {
  readonly name: string;
  readonly bits?: number;
  /** It is a register's number, for which its name may be given. */
  readonly register?: boolean;
}

export interface DependenceMark {
  readonly kind: DependenceKind;
  readonly from: number;
  readonly to: number;
  readonly hazard?: boolean;
}

export type Test = Question<'program'>['tests'][number];

/** For each kind: what its form needs (`task`), and what the form sends back (`answer`). */
export interface Forms {
  count: {
    task: {
      readonly measure: Measure;
      readonly unit?: string;
      /** The baseline, where it differs. */
      readonly against?: { readonly machine?: Machine; readonly program?: string };
    };
    answer: string;
  };
  performance: {
    task: {
      readonly find: Question<'performance'>['find'];
      readonly unit?: string;
      readonly tolerance: number;
    };
    answer: string;
  };
  diagram: {
    task: {
      /** The instructions that complete, in order. `given` holds a row that is filled in already. */
      readonly rows: readonly { readonly text: string; readonly given?: readonly string[] }[];
      /** More than the answer needs, so that the width does not give the count away. */
      readonly columns: number;
      readonly stages: readonly string[];
    };
    /** By row, given ones included, then by cycle from 1. An empty cell is ''. */
    answer: readonly (readonly string[])[];
  };
  signals: {
    task: { readonly cycle?: number; readonly fields: readonly Field[] };
    /** One for each field. */
    answer: readonly string[];
  };
  value: Forms['signals'];
  dependences: {
    task: {
      readonly lines: readonly Line[];
      readonly kinds: readonly DependenceKind[];
      /** False if hazards are not asked for. */
      readonly hazards: 'unforwarded' | 'stalls' | false;
    };
    answer: readonly DependenceMark[];
  };
  nops: {
    task: { readonly lines: readonly Line[] };
    /** The number of nops before each line. */
    answer: readonly number[];
  };
  reorder: {
    task: Freedoms & {
      /** The whole program. The `count` lines from `first` on may move; labels stay where they are. */
      readonly lines: readonly Line[];
      readonly first: number;
      readonly count: number;
    };
    /** The indices of the lines that may move, in their new order. */
    answer: readonly number[];
  };
  'delay-slot': {
    task: Freedoms & {
      readonly lines: readonly Line[];
      readonly slot: number;
      /** The lines that can be picked. `slot` is among them, and keeps the nop. */
      readonly candidates: readonly number[];
      /** This line is copied, and the branch then goes to the one after it. Any other is moved. */
      readonly target?: number;
    };
    /** -1 until a line is picked. */
    answer: number;
  };
  program: {
    task: {
      readonly starter: string;
      readonly before?: string;
      readonly after?: string;
      readonly tests: readonly Test[];
      readonly hiddenTests: number;
      readonly budget?: number;
      readonly forbid: readonly string[];
    };
    answer: string;
  };
  predictor: {
    task: {
      readonly branches: readonly { readonly taken: boolean; readonly address?: number }[];
      /** A prediction is T or N. A state is the counter after the branch, in `bits` binary digits. */
      readonly ask: readonly ('prediction' | 'state')[];
      readonly bits: number;
    };
    /** By branch, then in the order of `ask`. */
    answer: readonly (readonly string[])[];
  };
  exception: {
    task: {
      readonly lines: readonly Line[];
      readonly nth: number;
      readonly ask: readonly ('epc' | 'cause' | 'cycle' | 'squashed')[];
      readonly causes: readonly FaultKind[];
    };
    /** `cause` is one of `causes`. `squashed` includes the instruction that faults. */
    answer: {
      readonly epc?: string;
      readonly cause?: string;
      readonly cycle?: string;
      readonly squashed?: readonly number[];
    };
  };
  choice: {
    task: { readonly multiple: boolean; readonly options: readonly Text[] };
    /** Indices of options. */
    answer: readonly number[];
  };
}

/** What a rearrangement may disregard. */
interface Freedoms {
  readonly dead: readonly string[];
  readonly distinctBases: boolean;
}

export type Task<K extends KindName = KindName> = Forms[K]['task'];
export type Answer<K extends KindName = KindName> = Forms[K]['answer'];

/** A question as a student sees it: no answer, solution, hint or hidden test. */
export type Shown<K extends KindName = KindName> = {
  [N in K]: {
    readonly kind: N;
    readonly id: string;
    readonly isa: IsaName;
    readonly title?: Text;
    /** Without one, show `describeTask`. */
    readonly prompt?: Text;
    readonly points: number;
    readonly difficulty?: Difficulty;
    readonly topic?: Topic;
    readonly program?: string;
    readonly setup: Setup;
    readonly machine: Machine;
    /** The settings of `machine` that affect the answer. */
    readonly assumptions: readonly SettingName[];
    readonly task: Task<N>;
  };
}[K];
