import type { Machine } from '../machines/settings.ts';

/** A number, or text: a decimal or hexadecimal number of up to 64 bits, or a label of the program. */
export type InitialValue = number | string;

export interface InterruptRequest {
  /** The first cycle in which it is pending. It stays so until it is taken. */
  readonly cycle: number;
  /** 1, 2 or 3: the lab platform's button. A higher line has priority. The default is 1. */
  readonly line?: number;
}

/** What a run starts with, besides its program and its machine. */
export interface Setup {
  /** By register name. A floating-point register takes a decimal number. */
  readonly registers?: Readonly<Record<string, InitialValue>>;
  /** Words, by address or label. A list fills consecutive words. */
  readonly memory?: Readonly<Record<string, InitialValue | readonly InitialValue[]>>;
  readonly input?: string;
  readonly interrupts?: readonly InterruptRequest[];
  /** Addresses or labels whose 4 KiB page is absent until a handler stores an address in it to `PAGE_IN`. */
  readonly pageFaults?: readonly InitialValue[];
  /** Seeds the random-number services. */
  readonly seed?: number;
}

export const PAGE_IN = 0xffff0010;
export const DEFAULT_MAX_CYCLES = 100_000_000;
export const MAX_CYCLE_LIMIT = 2_000_000_000;

/** With its program, this decides a run completely. */
export interface RunDescription extends Setup {
  readonly machine: Machine;
  readonly maxCycles?: number;
  /** Whether more input may be typed. If so, reading past the end stops the run with `input`. */
  readonly inputOpen?: boolean;
}

export type SetupProblem =
  | { readonly code: 'unknown-register'; readonly name: string }
  | { readonly code: 'zero-register'; readonly name: string }
  | { readonly code: 'bad-value'; readonly where: string; readonly value: string }
  | { readonly code: 'bad-address'; readonly value: string }
  | { readonly code: 'bad-interrupt'; readonly cycle: number; readonly line: number }
  | { readonly code: 'bad-cycle-limit'; readonly value: number; readonly max: number };
