import { isUpperHalf } from '../../isa/register-ids.ts';
import type { Cause } from '../../records/record.ts';
import type { BufferSlot, Station, WindowDetail } from '../../records/window-detail.ts';
import { DECODE, type Entry, MEMORY, WRITE } from './entry.ts';
import { type Step, WindowObserver } from './observer.ts';
import type { Stations } from './stations.ts';

/** The steps are IF, IS (issue), RS (in a station), the unit's, CDB (broadcast), ROB (done) and CM (commit). */
export class StationsObserver extends WindowObserver<Stations> {
  protected stepAfterFetch(entry: Entry, cycle: number): Step {
    if (cycle <= entry.issuedAt) return { stage: DECODE, step: 'IS' };
    if (cycle < entry.startedAt) return { stage: DECODE, step: 'RS' };
    if (cycle <= entry.finishedAt) return this.stepInUnit(entry, cycle);
    if (cycle <= entry.writeAt) return { stage: MEMORY, step: 'CDB' };
    const { window } = this.machine;
    const leaves = window.head === window.issued || entry.id < window.at(window.head).id;
    return {
      stage: WRITE,
      step: leaves || (entry.fault !== null && entry === window.at(window.head)) ? 'CM' : 'ROB',
    };
  }

  protected override waitOf(entry: Entry, entries: readonly Entry[]): Cause | undefined {
    const parked = this.stepOf(entry)?.step === 'ROB';
    return parked ? this.hardware(entries[0], 'commit-order') : super.waitOf(entry, entries);
  }

  /** The tables as they stand at the end of the cycle. */
  protected detail(entries: readonly Entry[], cycle: number): Pick<WindowDetail, 'bus' | 'renaming'> {
    const { window } = this.machine;
    const positions = Array.from({ length: window.issued - window.head }, (_, i) => window.head + i);
    const inBuffer = (position: number): boolean => position >= window.head && position < window.issued;
    return {
      bus: this.named(
        entries.filter(({ writeAt, instruction }) => writeAt === cycle && instruction.writeMask !== 0),
      ),
      renaming: {
        table: [...window.writers].flatMap((position, register) =>
          inBuffer(position) && !isUpperHalf(register, window.at(position).instruction.dests)
            ? [{ register, tag: this.tagOf(position) }]
            : [],
        ),
        stations: positions
          .filter((position) => window.at(position).writeAt > cycle)
          .map((position) => this.station(position, cycle)),
        buffer: positions.map((position) => this.slot(position, cycle)),
      },
    };
  }

  private tagOf(position: number): number {
    return position % this.machine.core.fixtures.machine.robEntries;
  }

  private station(position: number, cycle: number): Station {
    const { core, window } = this.machine;
    const entry = window.at(position);
    const { sources } = entry.instruction;
    const operands = sources.map((register, i) => {
      const producer = entry.producers[i] < window.head ? undefined : window.at(entry.producers[i]);
      if (producer && producer.writeAt > cycle)
        return { register, value: undefined, waitsFor: this.tagOf(entry.producers[i]) };
      return {
        register,
        value: (producer ? producer.resultFor(register) : core.registers[register]) >>> 0,
        waitsFor: undefined,
      };
    });
    return {
      unit: entry.instruction.spec.unit,
      tag: this.tagOf(position),
      instruction: this.recorder.fetched(entry),
      executing: entry.startedAt <= cycle,
      operands: operands.filter(
        ({ register }, i) => sources.indexOf(register) === i && !isUpperHalf(register, sources),
      ),
    };
  }

  private slot(position: number, cycle: number): BufferSlot {
    const entry = this.machine.window.at(position);
    const { dest } = entry.instruction;
    const done = entry.writeAt <= cycle;
    return {
      tag: this.tagOf(position),
      instruction: this.recorder.fetched(entry),
      state: done ? 'done' : entry.startedAt <= cycle ? 'executing' : 'waiting',
      dest,
      value: done && dest && entry.fault === null ? entry.result >>> 0 : undefined,
      fault: entry.fault ?? undefined,
    };
  }
}
