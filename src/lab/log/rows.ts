import { ROLES } from './roles.ts';

const PAGE_BITS = 12;
const IN_PAGE = (1 << PAGE_BITS) - 1;
/** After the values by role, a row has the set of roles that it gives, and the set that it gives as unknown. */
export const GIVEN = ROLES.length;
export const UNSURE = GIVEN + 1;
export const ROW_SIZE = UNSURE + 1;

/** A log's rows, packed, in pages so that growing copies nothing. */
export class Rows {
  length = 0;
  private readonly pages: Int32Array[] = [];
  private readonly places: Float64Array[] = [];

  get(row: number, field: number): number {
    return this.pages[row >> PAGE_BITS][(row & IN_PAGE) * ROW_SIZE + field];
  }

  set(row: number, field: number, value: number): void {
    this.pages[row >> PAGE_BITS][(row & IN_PAGE) * ROW_SIZE + field] = value;
  }

  /** Its line in the log, or in a VCD its time. */
  place(row: number): number {
    return this.places[row >> PAGE_BITS][row & IN_PAGE];
  }

  push(fields: Int32Array, place: number): void {
    const row = this.length++;
    if (row >> PAGE_BITS === this.pages.length) {
      this.pages.push(new Int32Array(ROW_SIZE << PAGE_BITS));
      this.places.push(new Float64Array(1 << PAGE_BITS));
    }
    this.pages[row >> PAGE_BITS].set(fields, (row & IN_PAGE) * ROW_SIZE);
    this.places[row >> PAGE_BITS][row & IN_PAGE] = place;
  }
}
