import type { Core } from '../../state/core/core.ts';
import { DATA, EXCEPTION } from '../../state/core/totals.ts';
import type { Slot } from './slot.ts';

/**
 * Holds the data bubbles that have reached the last stage ahead of the instruction that made them wait. They are data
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

  /** Each bubble that reaches the last stage is one lost cycle. */
  lose({ loss, blame, loadUse }: Slot): void {
    if (loss === EXCEPTION) this.close(EXCEPTION, blame);
    if (loss > DATA) this.core.profile.lose(loss, blame, 1);
    if (loss !== DATA) return;
    this.cycles++;
    if (loadUse) this.loadUse++;
    this.waiter = blame;
  }

  confirm(): void {
    if (this.cycles !== 0) this.close(DATA, this.waiter);
  }

  private close(kind: number, blame: number): void {
    if (kind === DATA) this.core.totals.loadUseStalls += this.loadUse;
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
