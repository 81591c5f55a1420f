import type { Cell } from '../../isa/cells.ts';
import { ID } from '../../state/decoded.ts';
import type { Machine } from '../../machines/settings.ts';
import type { Bypass, Forward } from '../../records/record.ts';
import type { Slot } from './slot.ts';

export interface ForwardingProbe {
  forwarded(
    producer: Slot,
    consumer: Slot,
    from: Bypass,
    to: Forward['to'],
    operand: Forward['operand'],
    cell: Cell,
  ): void;
}

/**
 * The bypasses. Each method is a set of multiplexers: it tries the older result first, so that the
 * younger one overrides it. A load has nothing to offer until it has been through MEM.
 */
export class ForwardingUnit {
  probe: ForwardingProbe | null = null;
  private readonly fromExMem: boolean;
  private readonly fromMemWb: boolean;
  private readonly endOfDecode: boolean;
  private readonly toStore: boolean;

  constructor({ forwarding, storeForwarding }: Machine) {
    this.fromExMem = forwarding === 'full' || forwarding === 'ex-mem';
    this.fromMemWb = forwarding === 'full' || forwarding === 'mem-wb';
    this.endOfDecode = forwarding === 'decode';
    this.toStore = storeForwarding;
  }

  /** ForwardA and ForwardB: conditions 2a and 2b, then 1a and 1b. */
  intoExecute(idEx: Slot, exMem: Slot, memWb: Slot): void {
    if (this.fromMemWb) this.offer(memWb, idEx, 'MEM/WB', 'EX');
    if (this.fromExMem && !exMem.instruction.isLoad) this.offer(exMem, idEx, 'EX/MEM', 'EX');
  }

  /** `inEx` and `inMem` have done this cycle's work. */
  intoDecode(inId: Slot, inEx: Slot, inMem: Slot): void {
    if (this.endOfDecode) {
      this.offer(inMem, inId, 'MEM', 'ID');
      if (!inEx.instruction.isLoad) this.offer(inEx, inId, 'EX', 'ID');
    } else if (inId.instruction.resolvesIn === ID && this.fromExMem && !inMem.instruction.isLoad) {
      this.offer(inMem, inId, 'EX/MEM', 'ID');
    }
  }

  intoStore(exMem: Slot, memWb: Slot): void {
    if (this.toStore && (exMem.instruction.readMask & memWb.instruction.writeMask) !== 0)
      this.offerData(memWb, exMem, 'MEM/WB', 'MEM');
  }

  private offer(producer: Slot, consumer: Slot, from: Bypass, to: Forward['to']): void {
    const { readMask, srcA } = consumer.instruction;
    if ((readMask & producer.instruction.writeMask) === 0) return;
    if (producer.instruction.writes(srcA)) {
      consumer.a = producer.resultFor(srcA);
      this.probe?.forwarded(producer, consumer, from, to, 'a', srcA);
    }
    this.offerData(producer, consumer, from, to);
  }

  /** Every operand but the first: all that a store writes to memory. */
  private offerData(producer: Slot, consumer: Slot, from: Bypass, to: Forward['to']): void {
    const { srcB, hasMoreSources } = consumer.instruction;
    if (producer.instruction.writes(srcB)) {
      consumer.b = producer.resultFor(srcB);
      this.probe?.forwarded(producer, consumer, from, to, 'b', srcB);
    }
    if (hasMoreSources) this.offerMore(producer, consumer, from, to);
  }

  private offerMore(producer: Slot, consumer: Slot, from: Bypass, to: Forward['to']): void {
    const { moreSources } = consumer.instruction;
    for (let i = 0; i < moreSources.length; i++) {
      if (!producer.instruction.writes(moreSources[i])) continue;
      consumer.more[i] = producer.resultFor(moreSources[i]);
      this.probe?.forwarded(producer, consumer, from, to, 'more', moreSources[i]);
    }
  }
}
