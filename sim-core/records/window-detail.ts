import type { RegisterId } from '../isa/register-ids.ts';
import type { Unit } from '../isa/instruction.ts';
import type { UnitTiming } from '../machines/description.ts';
import type { FaultKind, Fetched } from './result.ts';

export interface UnitUse extends UnitTiming {
  readonly unit: Unit;
  /** `step` counts from 1 to `latency`. */
  readonly inside: readonly { readonly instruction: Fetched; readonly step: number }[];
}

/** A tag is the number of an entry of the reorder buffer. */
export interface Station {
  readonly unit: Unit;
  readonly tag: number;
  readonly instruction: Fetched;
  readonly executing: boolean;
  /** Each has its value, or the tag that it waits for. */
  readonly operands: readonly {
    readonly register: RegisterId;
    readonly value: number | undefined;
    readonly waitsFor: number | undefined;
  }[];
}

export interface BufferSlot {
  readonly tag: number;
  readonly instruction: Fetched;
  readonly state: 'waiting' | 'executing' | 'done';
  /** 0 if it writes no register. */
  readonly dest: RegisterId;
  readonly value: number | undefined;
  readonly fault: FaultKind | undefined;
}

/** The hardware of a dynamic machine in one cycle. */
export interface WindowDetail {
  /** What leaves ID, oldest first: on the dual-issue machine, a packet. */
  readonly issued: readonly Fetched[];
  readonly units: readonly UnitUse[];
  /** The instructions whose results are on the result bus. */
  readonly bus: readonly Fetched[];
  /** Out of order only, as it stands at the end of the cycle. Stations and buffer are oldest first. */
  readonly renaming:
    | {
        readonly table: readonly { readonly register: RegisterId; readonly tag: number }[];
        readonly stations: readonly Station[];
        readonly buffer: readonly BufferSlot[];
      }
    | undefined;
}
