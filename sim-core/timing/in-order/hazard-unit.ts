import { type RegisterId, NO_REGISTER } from '../../isa/register-ids.ts';
import type { Description, InOrderDescription } from '../../machines/description.ts';
import type { Decoded } from '../../state/decoded.ts';
import { bypassesOf } from './forwarding-unit.ts';
import type { Latch } from './slot.ts';
import { type HazardDetection, STALL } from './units.ts';

/** Where an operand is needed: in ID by a transfer that resolves there, in EX, or as the data of a store. */
export type Use = 'decode' | 'execute' | 'store';

/** The distances at which a writer is too close, a bit each. 1 is the stage just ahead of the reader. */
interface TooClose {
  readonly alu: number;
  readonly load: number;
}

/**
 * Stalls an instruction while the latest writer of one of its registers is too close for a bypass or the register
 * file to deliver. On five stages with all bypasses, only a load in EX is, which leaves the chapter's equation:
 *
 *     if (ID/EX.MemRead and (ID/EX.Rd = IF/ID.Rs1 or ID/EX.Rd = IF/ID.Rs2))  stall
 */
export class HazardUnit implements HazardDetection {
  register: RegisterId = NO_REGISTER;
  distance = 0;
  /** The stages ahead of the one in which an instruction waits. */
  readonly depth: number;
  /** The stage of the transfers that need their operands before EX, if there can be any. */
  private readonly early: number;
  private readonly tooClose: Record<Use, TooClose>;

  constructor(pipeline: Description<InOrderDescription>) {
    const { read, execute, memory, write, settings } = pipeline;
    const bypasses = bypassesOf(pipeline);
    const waits = execute - 1;
    const tooClose = (use: Use, kind: keyof TooClose): number => {
      let distances = 0;
      // By the time that the reader is in some stage, the writer is `distance` beyond that.
      for (let distance = 1; waits + distance <= write; distance++) {
        const bypassed = (at: Use, stage: number): boolean =>
          stage + distance <= write && (bypasses[at][kind] & (1 << (stage + distance))) !== 0;
        const inTime =
          read + distance > write - (settings.registerFile === 'write-first' ? 1 : 0) ||
          (use === 'decode' || settings.forwarding === 'decode'
            ? bypassed('decode', read)
            : bypassed('execute', execute)) ||
          (use === 'store' && bypassed('store', memory));
        if (!inTime) distances |= 1 << distance;
      }
      return distances;
    };
    const both = (use: Use): TooClose => ({ alu: tooClose(use, 'alu'), load: tooClose(use, 'load') });
    this.depth = write - waits;
    this.early = read < execute ? read : write + 1;
    this.tooClose = { decode: both('decode'), execute: both('execute'), store: both('store') };
  }

  detect(slots: readonly Latch[], stage: number): number {
    const { readMask, resolvesIn } = slots[stage].instruction;
    const { alu, load } = resolvesIn === this.early ? this.tooClose.decode : this.tooClose.execute;
    for (let distance = 1; (alu | load) >>> distance !== 0; distance++) {
      const { writeMask, isLoad: memRead } = slots[stage + distance].instruction;
      const rdMayBeRs = (writeMask & readMask) !== 0;
      const tooClose = ((memRead ? load : alu) & (1 << distance)) !== 0;
      if (rdMayBeRs && tooClose) return this.mustStall(slots, stage) ? STALL : 0;
    }
    return 0;
  }

  /** With `hazardCheck: fields`, the raw fields count too. A real dependence is the better explanation. */
  private mustStall(slots: readonly Latch[], stage: number): boolean {
    const { sources, srcA, checked } = slots[stage].instruction;
    if (this.isLate(slots, stage, sources, srcA)) return true;
    return checked.length > 0 && this.isLate(slots, stage, checked, checked[0]);
  }

  /** Only the latest writer of a register counts. Of several late registers, the one written last is reported. */
  private isLate(
    slots: readonly Latch[],
    stage: number,
    registers: readonly RegisterId[],
    rs1: RegisterId,
  ): boolean {
    const reader = slots[stage].instruction;
    let overwritten = 0;
    for (let distance = 1; distance <= this.depth; distance++) {
      const writer = slots[stage + distance].instruction;
      for (let i = 0; i < registers.length; i++) {
        const regWriteAndRdIsRs = writer.writes(registers[i]);
        if (!regWriteAndRdIsRs || (overwritten & (1 << i)) !== 0) continue;
        overwritten |= 1 << i;
        if (!this.isTooClose(this.useOf(reader, registers[i] !== rs1), writer.isLoad, distance)) continue;
        this.register = registers[i];
        this.distance = distance;
        return true;
      }
    }
    return false;
  }

  isTooClose(use: Use, memRead: boolean, distance: number): boolean {
    const { alu, load } =
      use === 'execute'
        ? this.tooClose.execute
        : use === 'decode'
          ? this.tooClose.decode
          : this.tooClose.store;
    return distance <= this.depth && ((memRead ? load : alu) & (1 << distance)) !== 0;
  }

  /** Whether the reader can have this register from that writer, on every port that reads it. */
  delivers(reader: Decoded, rs: RegisterId, writer: Decoded, distance: number): boolean {
    return !this.isTooClose(this.useOf(reader, rs !== reader.srcA), writer.isLoad, distance);
  }

  private useOf({ resolvesIn, isStore }: Decoded, second: boolean): Use {
    return resolvesIn === this.early ? 'decode' : second && isStore ? 'store' : 'execute';
  }
}
