import type { InputSource } from './service.ts';

/** Why there is nothing to read. */
export type NoInput = 'ended' | 'not-yet';

const NEWLINE = 10;
const NO_BYTES = new Uint8Array();
const encoder = new TextEncoder();

/**
 * A program's place in its input. Input is taken a whole line at a time, as from a terminal,
 * so what a program reads does not depend on how the text arrived.
 */
export class Keyboard {
  private readonly source: InputSource;
  private position = 0;
  /** What is left of a line that is being read in parts. Never changed in place. */
  private rest: Uint8Array = NO_BYTES;

  constructor(source: InputSource) {
    this.source = source;
  }

  /** The next whole line, without its end. What is left of a line that was begun is dropped, as in MARS. */
  line(): { readonly text: string; readonly ended: boolean } | NoInput {
    let end = this.source.text.indexOf('\n', this.position);
    while (end < 0) {
      const searched = this.source.text.length;
      const state = this.source.extend();
      if (state === 'grew') end = this.source.text.indexOf('\n', searched);
      else if (state === 'ended' && this.position < searched) end = searched;
      else return state;
    }
    const { text } = this.source;
    const line = { text: text.slice(this.position, end).replace(/\r$/, ''), ended: end < text.length };
    this.position = Math.min(end + 1, text.length);
    this.rest = NO_BYTES;
    return line;
  }

  /** Up to `count` bytes of one line, in UTF-8. */
  bytes(count: number): Uint8Array | NoInput {
    if (this.rest.length === 0) {
      const line = this.line();
      if (typeof line === 'string') return line;
      this.rest = encoder.encode(line.ended ? `${line.text}\n` : line.text);
    }
    const taken = this.rest.subarray(0, count);
    this.rest = this.rest.subarray(count);
    return taken;
  }

  /** One key. A character alone on its line takes the line's end with it, as in MARS. */
  key(): number | NoInput {
    const startsLine = this.rest.length === 0;
    const taken = this.bytes(1);
    if (typeof taken === 'string') return taken;
    if (startsLine && this.rest[0] === NEWLINE) this.rest = NO_BYTES;
    return taken[0] ?? 'ended';
  }

  copyFrom(other: Keyboard): void {
    this.position = other.position;
    this.rest = other.rest;
  }
}
