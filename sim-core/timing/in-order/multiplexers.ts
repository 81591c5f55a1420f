import type { RegisterId } from '../../isa/register-ids.ts';
import type { Description, InOrderDescription } from '../../machines/description.ts';
import type { Operand } from '../../records/record.ts';
import { ForwardingUnit } from './forwarding-unit.ts';
import type { Slot } from './slot.ts';
import { type Forwarding, type Miswiring, type Multiplexer, NO_BYPASS, type Units } from './units.ts';

export interface ForwardingProbe {
  forwarded(
    from: number,
    at: Multiplexer,
    consumer: Slot,
    operand: Operand,
    cell: RegisterId,
    value: number,
  ): void;
}

/** The bypasses themselves. They carry whatever the forwarding unit selects, right or wrong. */
export class Multiplexers {
  probe: ForwardingProbe | null = null;
  private readonly pipeline: InOrderDescription;
  private readonly slots: readonly Slot[];
  private readonly unit: Forwarding;
  private readonly miswiring: Miswiring | null;
  /** The book's unit selects only a register that is being written, so it need not be asked about any other. */
  private readonly alwaysAsks: boolean;

  constructor(pipeline: Description<InOrderDescription>, slots: readonly Slot[], units: Units) {
    this.pipeline = pipeline;
    this.slots = slots;
    this.unit = units.forwarding ?? new ForwardingUnit(pipeline);
    this.miswiring = units.miswiring ?? null;
    this.alwaysAsks = units.forwarding !== undefined || units.miswiring !== undefined;
  }

  /** Gives the instruction in `stage` its operands. A store takes only its data at the last multiplexer. */
  forward(at: Multiplexer, stage: number): void {
    const { slots } = this;
    const slot = slots[stage];
    const { instruction } = slot;
    let written = 0;
    for (let older = stage + 1; older < slots.length; older++) written |= slots[older].instruction.writeMask;
    if ((written & instruction.readMask) === 0 && !this.alwaysAsks) return;

    if (at !== 'store') slot.a = this.pick(at, slot, 'a', instruction.srcA, slot.a);
    slot.b = this.pick(at, slot, 'b', instruction.srcB, slot.b);
    if (!instruction.hasMoreSources) return;
    const { moreSources } = instruction;
    for (let i = 0; i < moreSources.length; i++)
      slot.more[i] = this.pick(at, slot, 'more', moreSources[i], slot.more[i]);
  }

  private pick(at: Multiplexer, slot: Slot, operand: Operand, cell: RegisterId, read: number): number {
    const from = this.unit.select(this.slots, at, operand, cell);
    const value = from === NO_BYPASS ? read : this.carried(from, at, cell);
    if (from !== NO_BYPASS) this.probe?.forwarded(from, at, slot, operand, cell, value);
    return this.miswiring === null
      ? value
      : this.miswiring.operand(this.slots, at, operand, from, read, value);
  }

  /** A load that has not been through memory has only its address to give. */
  private carried(from: number, at: Multiplexer, cell: RegisterId): number {
    const writer = this.slots[from];
    const { instruction } = writer;
    if (instruction.isLoad && from < this.pipeline.load + (at === 'decode' ? 0 : 1)) return writer.output;
    if (instruction.writes(cell)) return writer.resultFor(cell);
    return instruction.isLoad ? writer.result : writer.aluOutput;
  }
}
