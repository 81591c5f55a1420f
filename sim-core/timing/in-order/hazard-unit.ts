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
    const reader = slots[stage].instruction;
    return this.mayStall(slots, stage, reader) && this.mustStall(slots, stage, reader) ? STALL : 0;
  }

  private mustStall(slots: readonly Latch[], stage: number, reader: Decoded): boolean {
    this.distance = 0;
    const use = this.useOf(reader, false);
    const secondUse = this.useOf(reader, true);
    this.check(slots, stage, reader.srcA, use);
    this.check(slots, stage, reader.srcB, secondUse);
    if (reader.hasMoreSources) for (const rs of reader.moreSources) this.check(slots, stage, rs, secondUse);
    // With `hazardCheck: fields`, the raw fields count too. A real dependence is the better explanation.
    if (this.distance === 0) {
      this.check(slots, stage, reader.checkedA, use);
      this.check(slots, stage, reader.checkedB, secondUse);
    }
    return this.distance !== 0;
  }

  /** Only the latest writer of a register counts. Of several late operands, the one written last is reported. */
  private check(slots: readonly Latch[], stage: number, rs: RegisterId, use: Use): void {
    if (rs === NO_REGISTER) return;
    for (let distance = 1; distance <= (this.distance === 0 ? this.depth : this.distance - 1); distance++) {
      const writer = slots[stage + distance].instruction;
      const regWriteAndRdIsRs = writer.writes(rs);
      const memRead = writer.isLoad;
      if (!regWriteAndRdIsRs) continue;
      if (!this.isTooClose(use, memRead, distance)) return;
      this.register = rs;
      this.distance = distance;
      return;
    }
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

  /** A quick test on sets of registers, which clears nearly every instruction. */
  private mayStall(slots: readonly Latch[], stage: number, reader: Decoded): boolean {
    const { alu, load } = reader.resolvesIn === this.early ? this.tooClose.decode : this.tooClose.execute;
    for (let distance = 1; (alu | load) >>> distance !== 0; distance++) {
      const { writeMask, isLoad } = slots[stage + distance].instruction;
      if ((reader.readMask & writeMask) !== 0 && ((isLoad ? load : alu) & (1 << distance)) !== 0) return true;
    }
    return false;
  }
}
