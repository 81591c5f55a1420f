import type { InputSource } from '../state/services/service.ts';

/** Blocks until there is more input and returns it, or returns undefined at its end. */
export type InputReader = () => string | undefined;

/** A run's input: what its description gives, then whatever a reader adds. */
export class Input implements InputSource {
  text: string;
  private readonly open: boolean;
  private reader: InputReader | undefined;

  constructor(text: string, open: boolean, reader: InputReader | undefined) {
    this.text = text;
    this.open = open;
    this.reader = reader;
  }

  extend(): 'grew' | 'ended' | 'not-yet' {
    const more = this.reader?.();
    if (more !== undefined) {
      this.text += more;
      return 'grew';
    }
    this.reader = undefined;
    return this.open ? 'not-yet' : 'ended';
  }
}
