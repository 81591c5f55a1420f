import { REG_ADDR, REG_WRITE } from '../../../sim-core/machines/signals.ts';
import { LogError } from './problem.ts';
import { CLOCK, CYCLE, RESET } from './roles.ts';
import { GIVEN, ROW_SIZE, Rows, UNSURE } from './rows.ts';

const MAX_ROWS = 4_000_000;

const has = (row: Int32Array, role: number): boolean => (row[GIVEN] & (1 << role)) !== 0;

/**
 * Keeps one row for each cycle. A log may have several: one for each level of the clock, or one for each change.
 * The last has the settled values. Everything up to the end of the last reset is dropped.
 */
export class CycleFilter {
  rows = new Rows();
  resets = 0;
  private readonly held = new Int32Array(ROW_SIZE);
  private heldPlace: number | undefined;
  private readonly byClock: boolean;
  private readonly asserted: number | undefined;
  private resetting = false;

  /** `asserted` is the level of the reset column during reset. */
  constructor(byClock: boolean, asserted: number | undefined) {
    this.byClock = byClock;
    this.asserted = asserted;
  }

  add(row: Int32Array, place: number): void {
    const { held } = this;
    if (this.heldPlace === undefined || !this.continues(row)) {
      this.flush();
      held.set(row);
    } else {
      for (let role = 0; role < GIVEN; role++) if (has(row, role)) held[role] = row[role];
      held[UNSURE] = (held[UNSURE] & ~row[GIVEN]) | row[UNSURE];
      held[GIVEN] |= row[GIVEN];
    }
    this.heldPlace = place;
  }

  private continues(row: Int32Array): boolean {
    const { held } = this;
    if (this.byClock) return !(held[CLOCK] === 0 && row[CLOCK] === 1);
    const bothWrite = has(row, REG_ADDR) && has(held, REG_ADDR) && !has(row, REG_WRITE);
    const counted = has(row, CYCLE) && has(held, CYCLE) && !((row[UNSURE] | held[UNSURE]) & (1 << CYCLE));
    return counted && row[CYCLE] === held[CYCLE] && row[RESET] === held[RESET] && !bothWrite;
  }

  flush(): void {
    const { held, heldPlace } = this;
    if (heldPlace === undefined) return;
    this.heldPlace = undefined;
    if (has(held, RESET) && (held[RESET] === this.asserted || held[UNSURE] & (1 << RESET))) {
      this.resetting = true;
      this.resets++;
      return;
    }
    if (this.resetting && this.rows.length > 0) {
      this.resets += this.rows.length;
      this.rows = new Rows();
    }
    this.resetting = false;
    if (this.rows.length === MAX_ROWS) throw new LogError({ code: 'too-long', rows: MAX_ROWS });
    this.rows.push(held, heldPlace);
  }
}
