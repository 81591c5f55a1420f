import type { DataPort, IsaName } from '../../isa/instruction.ts';
import type { ServiceFailure } from '../../records/result.ts';

export type ServiceOutcome =
  /** It changed no register and no memory. */
  | { readonly kind: 'done' }
  /** It returned a value or wrote memory, so younger instructions must be fetched again. */
  | { readonly kind: 'changed' }
  | { readonly kind: 'exit'; readonly code: number }
  /** It needs input that has not been typed yet, and has changed nothing. */
  | { readonly kind: 'wait' }
  | { readonly kind: 'failed'; readonly failure: ServiceFailure };

/** The text that a program reads. Every replay of a run shares one, so all see the same input. */
export interface InputSource {
  /** All of the input so far. It only ever grows. */
  readonly text: string;
  /** Asks for more: `text` grew, or there will never be more, or there is none yet. */
  extend(): 'grew' | 'ended' | 'not-yet';
}

/** What a service may touch. Every older instruction has retired, and no younger one has had any effect. */
export interface ServiceHost {
  readonly isa: IsaName;
  /** Indexed by `RegisterId`. */
  readonly registers: Int32Array;
  readonly memory: DataPort;
  readonly input: InputSource;
  /** The first address that `sbrk` gives out. */
  readonly heap: number;
  /** Instructions retired so far. */
  readonly retired: number;
}

/** A platform's `syscall` or `ecall`. */
export interface Services {
  /** `number` and `argument` come through the pipeline; further arguments are read from the host's registers. */
  call(number: number, argument: number): ServiceOutcome;
  /** All that the program has printed. */
  readonly output: string;
  /** Takes over the state of another instance, for checkpoints. */
  copyFrom(other: this): void;
}
