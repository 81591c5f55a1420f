import type { InterruptRequest } from '../records/setup.ts';

export const INTERRUPT_LINES = [1, 2, 3] as const;
export const NO_CYCLE = 0x7fffffff;

export const lineBit = (line: number): number => 1 << (line - 1);
export const linesIn = (bits: number): number[] => INTERRUPT_LINES.filter((line) => bits & lineBit(line));
/** The line with the highest priority, or 0 if there is none. */
export const highestLine = (bits: number): number => 32 - Math.clz32(bits);

/** The requests of a run's description. Each is latched from its cycle until it is taken. */
export class InterruptLines {
  pending = 0;
  private next = 0;
  private readonly requests: readonly InterruptRequest[];

  constructor(requests: readonly InterruptRequest[]) {
    this.requests = [...requests].sort((a, b) => a.cycle - b.cycle);
  }

  /** The cycle of the next request still to come. */
  get nextCycle(): number {
    return this.next < this.requests.length ? Math.min(this.requests[this.next].cycle, NO_CYCLE) : NO_CYCLE;
  }

  /** The lines that are pending or will be. */
  get outstanding(): number {
    let bits = this.pending;
    for (let i = this.next; i < this.requests.length; i++) bits |= lineBit(this.requests[i].line ?? 1);
    return bits;
  }

  /** Latches the next request and returns its line. */
  raiseNext(): number {
    const line = this.requests[this.next++].line ?? 1;
    this.pending |= lineBit(line);
    return line;
  }

  copyFrom(other: InterruptLines): void {
    this.pending = other.pending;
    this.next = other.next;
  }
}
