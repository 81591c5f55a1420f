import { type Cell, NO_CELL } from '../../isa/cells.ts';
import { type Decoded, ID } from '../../state/decoded.ts';
import type { Machine } from '../../machines/settings.ts';

interface Reach {
  readonly alu: readonly number[];
  readonly load: readonly number[];
}

/**
 * The distances at which the bypasses deliver a value, by where it is used and what made it.
 * A distance is the number of cycles between the writer's last cycle in ID and the reader's.
 */
// prettier-ignore
export const BYPASS_REACH: Readonly<Record<Machine['forwarding'], { readonly EX: Reach; readonly ID: Reach }>> = {
  none:     { EX: { alu: [],     load: []  }, ID: { alu: [],     load: []  } },
  'ex-mem': { EX: { alu: [1],    load: []  }, ID: { alu: [2],    load: []  } },
  'mem-wb': { EX: { alu: [2],    load: [2] }, ID: { alu: [],     load: []  } },
  full:     { EX: { alu: [1, 2], load: [2] }, ID: { alu: [2],    load: []  } },
  decode:   { EX: { alu: [1, 2], load: [2] }, ID: { alu: [1, 2], load: [2] } },
};

const bits = (distances: readonly number[]): number =>
  distances.reduce((set, distance) => set | (1 << distance), 0);

/** Decides whether the instruction in ID can have all of its operands. */
export class HazardUnit {
  /** After a hazard is found: the register, and the distance of its writer. 1 is in EX, 2 in MEM, 3 in WB. */
  cell: Cell = NO_CELL;
  distance = 0;
  private readonly aluToEx: number;
  private readonly loadToEx: number;
  private readonly aluToId: number;
  private readonly loadToId: number;
  private readonly toStoreData: number;

  constructor({ forwarding, registerFile, storeForwarding }: Machine) {
    const { EX: toEx, ID: toId } = BYPASS_REACH[forwarding];
    const throughRegisters = bits(registerFile === 'write-first' ? [3] : []);
    this.aluToEx = bits(toEx.alu) | throughRegisters;
    this.loadToEx = bits(toEx.load) | throughRegisters;
    this.aluToId = bits(toId.alu) | throughRegisters;
    this.loadToId = bits(toId.load) | throughRegisters;
    this.toStoreData = bits(storeForwarding ? [1] : []);
  }

  detects(reader: Decoded, inEx: Decoded, inMem: Decoded, inWb: Decoded): boolean {
    if (
      !this.mayBlock(reader, inEx, 1) &&
      !this.mayBlock(reader, inMem, 2) &&
      !this.mayBlock(reader, inWb, 3)
    )
      return false;
    const data = reader.isMemory && !reader.isLoad ? this.toStoreData : 0;
    this.distance = 0;
    this.check(reader, reader.srcA, 0, inEx, inMem, inWb);
    this.check(reader, reader.srcB, data, inEx, inMem, inWb);
    if (reader.hasMoreSources)
      for (const cell of reader.moreSources) this.check(reader, cell, data, inEx, inMem, inWb);
    // With `hazardCheck: fields`, the raw fields count too. A real dependence is the better explanation.
    if (this.distance === 0 && (reader.checkedA | reader.checkedB) !== NO_CELL) {
      this.check(reader, reader.checkedA, 0, inEx, inMem, inWb);
      this.check(reader, reader.checkedB, data, inEx, inMem, inWb);
    }
    return this.distance !== 0;
  }

  /** Whether the reader can have this register from that writer, on every port that reads it. */
  delivers(reader: Decoded, cell: Cell, writer: Decoded, distance: number): boolean {
    const data = reader.isMemory && !reader.isLoad && cell !== reader.srcA ? this.toStoreData : 0;
    return distance > 3 || ((this.reach(reader, writer) | data) & (1 << distance)) !== 0;
  }

  deliversToExecute(fromLoad: boolean, distance: number): boolean {
    return distance > 3 || ((fromLoad ? this.loadToEx : this.aluToEx) & (1 << distance)) !== 0;
  }

  private reach(reader: Decoded, writer: Decoded): number {
    if (reader.resolvesIn === ID) return writer.isLoad ? this.loadToId : this.aluToId;
    return writer.isLoad ? this.loadToEx : this.aluToEx;
  }

  private mayBlock(reader: Decoded, writer: Decoded, distance: number): boolean {
    return (reader.readMask & writer.writeMask) !== 0 && (this.reach(reader, writer) & (1 << distance)) === 0;
  }

  /** Only the latest writer of a register counts. Of several late operands, the one written last is reported. */
  private check(
    reader: Decoded,
    cell: Cell,
    extraReach: number,
    inEx: Decoded,
    inMem: Decoded,
    inWb: Decoded,
  ): void {
    const distance = inEx.writes(cell) ? 1 : inMem.writes(cell) ? 2 : inWb.writes(cell) ? 3 : 0;
    if (distance === 0) return;
    const writer = distance === 1 ? inEx : distance === 2 ? inMem : inWb;
    const inTime = ((this.reach(reader, writer) | extraReach) & (1 << distance)) !== 0;
    if (!inTime && (this.distance === 0 || distance < this.distance)) {
      this.cell = cell;
      this.distance = distance;
    }
  }
}
