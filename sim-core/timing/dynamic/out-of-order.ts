import { CELL_COUNT } from '../../isa/cells.ts';
import type { Core } from '../../state/core.ts';
import { WB } from '../../state/decoded.ts';
import { NO_CYCLE } from '../../state/interrupt-lines.ts';
import type { Observer } from '../processor.ts';
import type { Machine } from '../../machines/settings.ts';
import { type Entry, NOBODY } from './entry.ts';
import { OutOfOrderObserver } from './out-of-order-observer.ts';
import { Windowed } from './windowed.ts';

/** Whether two accesses touch the same word. A doubleword may start at any word. */
function overlap(a: Entry, b: Entry): boolean {
  const distance = ((a.output & ~3) - (b.output & ~3)) | 0;
  return distance >= 0 ? distance < b.instruction.spec.size : -distance < a.instruction.spec.size;
}

/**
 * Issue in order with renaming, execution as operands arrive, commit in order. The window's issued entries are the
 * reorder buffer, and those of them that have not yet broadcast their result each hold a reservation station.
 */
export class OutOfOrder extends Windowed {
  readonly horizon: number;
  /** For each register, the position of the entry that will give it its latest value. */
  readonly renames = new Int32Array(CELL_COUNT).fill(NOBODY);
  private readonly machine: Machine;

  constructor(core: Core) {
    const { machine } = core.fixtures;
    const capacity = machine.robEntries + 2 * machine.issueWidth;
    super(core, capacity + machine.issueWidth + 1, (_previous, _next, count) => count < machine.issueWidth);
    this.machine = machine;
    this.horizon = capacity * (this.units.longest + 4);
  }

  protected evaluate(): void {
    this.commit();
    if (this.core.stop !== null) return;
    this.broadcast();
    this.execute();
    this.issue();
  }

  /** Only here do registers, memory and the predictor change, so exceptions are precise. */
  private commit(): void {
    const { core, window } = this;
    for (let count = 0; count < this.machine.issueWidth && window.head < window.issued; count++) {
      const entry = window.at(window.head);
      const { isMemory, isLoad, isService, isTransfer } = entry.instruction;
      const done = entry.writeAt < core.cycle;
      if (done && isMemory && !isLoad) this.check(entry);
      const line = count === 0 && entry.fault === null ? this.interruptLine() : 0;
      if (line !== 0) return this.takeInterrupt(line, WB);
      if (!done) return;

      this.accessing = entry;
      if (isMemory && !isLoad && entry.fault === null) core.access(entry);
      const changed = isService && core.serve(entry);
      if (core.stop === 'input') return this.drain(entry);
      if (entry.fault !== null) return this.takeFault(entry, entry.fault);
      if (isTransfer) this.front.train(entry);
      core.writeResults(entry);
      this.retire(entry, core.cycle);
      if (core.stop !== null) return this.drain(entry);
      if (changed) return this.front.restart(entry, 'refetch', entry.instruction.index);
    }
  }

  private check(entry: Entry): void {
    this.core.checkAccess(entry);
    if (entry.fault !== null) this.probe?.faulted(entry);
  }

  /** The oldest finished results get the common data bus. An instruction with no result needs no place on it. */
  private broadcast(): void {
    const { core, window } = this;
    let used = 0;
    let holder = NOBODY;
    for (let position = window.head; position < window.issued; position++) {
      const entry = window.at(position);
      if (entry.finishedAt >= core.cycle || entry.writeAt !== NO_CYCLE) continue;
      if (entry.instruction.writeMask === 0) entry.writeAt = core.cycle;
      else if (used === this.machine.resultBuses)
        this.waitForHardware(entry, window.at(holder), 'result-bus');
      else {
        entry.writeAt = core.cycle;
        holder = position;
        used++;
      }
    }
  }

  private execute(): void {
    const { core, window } = this;
    for (let position = window.head; position < window.issued; position++) {
      const entry = window.at(position);
      if (entry.startedAt === NO_CYCLE) {
        if (!this.lacksOperand(entry) && !this.mustStay(entry, position)) this.start(entry, position);
      } else if (entry.finishedAt >= core.cycle) {
        this.waitForHardware(entry, entry, 'latency');
      }
    }
  }

  /** A value that is broadcast in one cycle can be used in the next. */
  private lacksOperand(entry: Entry): boolean {
    const { core, window } = this;
    const { awaited, sources } = entry.instruction;
    for (let i = 0; i < awaited.length; i++) {
      if (i === sources.length && !this.needsOldValue(entry)) return false;
      if (entry.producers[i] < window.head) continue;
      const producer = window.at(entry.producers[i]);
      if (producer.writeAt >= core.cycle) return this.waitForValue(entry, entry, producer, awaited[i], false);
    }
    return false;
  }

  /** Whether an instruction that has its operands may leave its destination as it was. */
  private needsOldValue(entry: Entry): boolean {
    if (entry.instruction.choosesOld) return true;
    this.readOperands(entry);
    return entry.b === 0;
  }

  /** Takes its operands, and says whether something other than a value keeps it in its station. */
  private mustStay(entry: Entry, position: number): boolean {
    const { core, window, units } = this;
    const { instruction } = entry;
    if (instruction.isSystem && position > window.head)
      return this.waitForHardware(entry, window.at(window.head), 'oldest-only');
    this.readOperands(entry);
    if (instruction.isLoad && this.loadMustWait(entry, position)) return true;
    let free = units.of(instruction).copies;
    for (let other = window.head; other < window.issued; other++) {
      const user = window.at(other);
      const inUnit =
        user.instruction.spec.unit === instruction.spec.unit &&
        units.occupies(user.instruction, user.startedAt, core.cycle);
      if (inUnit && --free === 0) return this.waitForHardware(entry, user, 'unit');
    }
    return false;
  }

  /** Each operand comes from its producer's entry, or from the register file if that has committed. */
  private readOperands(entry: Entry): void {
    const { core, window } = this;
    const { sources, srcA, srcB, moreSources } = entry.instruction;
    entry.readOperands(core.cells);
    for (let i = 0; i < sources.length; i++) {
      if (entry.producers[i] < window.head) continue;
      const value = window.at(entry.producers[i]).resultFor(sources[i]);
      if (sources[i] === srcA) entry.a = value;
      if (sources[i] === srcB) entry.b = value;
      for (let j = 0; j < moreSources.length; j++) if (sources[i] === moreSources[j]) entry.more[j] = value;
    }
  }

  /** A load passes an older store only if that is known to go elsewhere. One that would fault waits to be sure. */
  private loadMustWait(load: Entry, position: number): boolean {
    const { core, window } = this;
    load.execute();
    core.checkAccess(load);
    const wouldFault = load.fault !== null;
    load.fault = null;
    for (let before = position - 1; before >= window.head; before--) {
      const store = window.at(before);
      if (!store.instruction.isMemory || store.instruction.isLoad) continue;
      if (wouldFault || store.startedAt >= core.cycle || overlap(store, load))
        return this.waitForHardware(load, store, 'memory-order');
    }
    return false;
  }

  private start(entry: Entry, position: number): void {
    const { core } = this;
    const { isLoad, isMemory, isTransfer } = entry.instruction;
    const { latency } = this.units.of(entry.instruction);
    entry.startedAt = core.cycle;
    // A load takes a cycle for its address and then goes to memory. A store only computes its address here.
    entry.finishedAt = core.cycle + (isLoad ? latency : isMemory ? 0 : latency - 1);
    if (this.probe) this.reportBroadcasts(entry);
    this.compute(position);
    if (isLoad) this.check(entry);
    if (isLoad && entry.fault === null) core.access(entry);
    if (isTransfer && this.front.resolve(position)) this.rebuildRenames();
  }

  /** The operands that were on the bus in the cycle before. Their producers may have committed in this one. */
  private reportBroadcasts(entry: Entry): void {
    const { core, window, machine } = this;
    entry.instruction.sources.forEach((cell, i) => {
      const at = entry.producers[i];
      const recent = at !== NOBODY && at >= window.head - machine.issueWidth;
      if (recent && window.at(at).writeAt === core.cycle - 1)
        this.probe?.forwarded(window.at(at), entry, cell, 'CDB');
    });
  }

  private issue(): void {
    const { window, renames } = this;
    if (window.head === window.issued) renames.fill(NOBODY);
    while (window.issued < window.decoded) {
      const position = window.issued;
      const entry = window.at(position);
      if (this.isFull(entry)) return;
      const { awaited, dests } = entry.instruction;
      for (let i = 0; i < awaited.length; i++) entry.producers[i] = renames[awaited[i]];
      for (const cell of dests) renames[cell] = position;
      this.front.issue(position);
    }
  }

  private isFull(entry: Entry): boolean {
    const { core, window, machine } = this;
    if (window.issued - window.head === machine.robEntries)
      return this.waitForHardware(entry, window.at(window.head), 'reorder-buffer');
    let free = machine.stations;
    for (let position = window.issued - 1; position >= window.head; position--) {
      const holder = window.at(position);
      const holds =
        holder.writeAt > core.cycle && holder.instruction.spec.unit === entry.instruction.spec.unit;
      if (holds && --free === 0) return this.waitForHardware(entry, holder, 'stations');
    }
    return false;
  }

  /** After a squash, the table again names the writers that are left. */
  private rebuildRenames(): void {
    const { window, renames } = this;
    renames.fill(NOBODY);
    for (let position = window.head; position < window.issued; position++) {
      for (const cell of window.at(position).instruction.dests) renames[cell] = position;
    }
  }

  observe(): Observer {
    return new OutOfOrderObserver(this);
  }

  override copyFrom(other: this): void {
    super.copyFrom(other);
    this.renames.set(other.renames);
  }
}
