import { type RegisterId, NO_REGISTER } from '../../isa/register-ids.ts';
import type { Description, InOrderDescription } from '../../machines/description.ts';
import type { Decoded } from '../../state/decoded.ts';
import { type Reach, reachAt, tooCloseOn } from './bypasses.ts';
import type { Latch } from './slot.ts';
import { type HazardDetection, type Multiplexer, STALL } from './units.ts';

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
  private readonly tooClose: Reach;

  constructor(pipeline: Description<InOrderDescription>) {
    const { read, execute, write } = pipeline;
    this.depth = write - (execute - 1);
    this.early = read < execute ? read : write + 1;
    this.tooClose = tooCloseOn(pipeline);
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

  isTooClose(use: Multiplexer, memRead: boolean, distance: number): boolean {
    const { alu, load } = reachAt(this.tooClose, use);
    return distance <= this.depth && ((memRead ? load : alu) & (1 << distance)) !== 0;
  }

  /** Whether the reader can have this register from that writer, on every port that reads it. */
  delivers(reader: Decoded, rs: RegisterId, writer: Decoded, distance: number): boolean {
    return !this.isTooClose(this.useOf(reader, rs !== reader.srcA), writer.isLoad, distance);
  }

  /** A transfer that resolves in ID needs its operands there, and a store may take its data as late as MEM. */
  private useOf({ resolvesIn, isStore }: Decoded, second: boolean): Multiplexer {
    return resolvesIn === this.early ? 'decode' : second && isStore ? 'store' : 'execute';
  }
}
