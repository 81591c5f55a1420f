import type { Cell } from '../../isa/cells.ts';
import type { RegisterView } from '../../state/in-flight.ts';
import { Entry, NOBODY } from './entry.ts';

/**
 * The instructions in flight, in program order. Positions count up and wrap around a ring:
 * `head` to `issued` have left ID, `issued` to `decoded` are in ID, and `decoded` to `tail` are in IF.
 */
export class Window {
  head = 0;
  issued = 0;
  decoded = 0;
  tail = 0;
  private readonly entries: readonly Entry[];

  constructor(capacity: number) {
    this.entries = Array.from({ length: capacity }, () => new Entry());
  }

  at(position: number): Entry {
    return this.entries[position % this.entries.length];
  }

  /** The position of the latest writer of `cell` from `oldest` to just before `position`, or `NOBODY`. */
  writerBefore(position: number, cell: Cell, oldest = this.head): number {
    for (let older = position - 1; older >= oldest; older--)
      if (this.at(older).instruction.writes(cell)) return older;
    return NOBODY;
  }

  /** Drops the entries from `position` on. */
  truncate(position: number): void {
    this.tail = position;
    this.decoded = Math.min(this.decoded, position);
    this.issued = Math.min(this.issued, position);
  }

  copyFrom(other: Window): void {
    ({ head: this.head, issued: this.issued, decoded: this.decoded, tail: this.tail } = other);
    for (let position = this.head; position < this.tail; position++)
      this.at(position).copyFrom(other.at(position));
  }
}

/** The registers as the entry at `position` should find them, once the older writers have their results. */
export class RegistersBefore implements RegisterView {
  position = 0;
  private readonly cells: Int32Array;
  private readonly window: Window;

  constructor(cells: Int32Array, window: Window) {
    this.cells = cells;
    this.window = window;
  }

  read(cell: Cell): number {
    const { window } = this;
    let value = this.cells[cell];
    for (let older = window.head; older < this.position; older++) value = window.at(older).after(cell, value);
    return value;
  }

  write(cell: Cell, value: number): void {
    this.cells[cell] = value;
  }
}
