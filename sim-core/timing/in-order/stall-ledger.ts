import type { Core } from '../../state/core.ts';
import { DATA, EXCEPTION } from '../../state/totals.ts';
import type { Slot } from './slot.ts';

/**
 * Holds the data bubbles that have reached WB ahead of the instruction that made them wait. They are data
 * stalls only if it retires: if it faults or is interrupted, they are lost to that instead.
 */
export class StallLedger {
  private readonly core: Core;
  private cycles = 0;
  private loadUse = 0;
  private waiter = 0;

  constructor(core: Core) {
    this.core = core;
  }

  add(bubble: Slot): void {
    this.cycles++;
    if (bubble.loadUse) this.loadUse++;
    this.waiter = bubble.blame;
  }

  confirm(): void {
    if (this.cycles === 0) return;
    this.core.totals.loadUseStalls += this.loadUse;
    this.close(DATA, this.waiter);
  }

  reassign(blame: number): void {
    this.close(EXCEPTION, blame);
  }

  private close(kind: number, blame: number): void {
    this.core.profile.lose(kind, blame, this.cycles);
    this.cycles = 0;
    this.loadUse = 0;
  }

  copyFrom(other: StallLedger): void {
    this.cycles = other.cycles;
    this.loadUse = other.loadUse;
    this.waiter = other.waiter;
  }
}
