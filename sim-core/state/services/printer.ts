/** The most characters that a program may print. */
export const OUTPUT_LIMIT = 8 * 2 ** 20;
const PIECE = 4096;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const sequenceLength = (lead: number): number => (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);

/** What a program has printed. Bytes are read as UTF-8, and as Latin-1 where they are not that. */
export class Printer {
  private settled = '';
  private recent = '';
  /** The bytes of a character that is not complete yet. */
  private pending = '';

  get text(): string {
    return this.settled + this.recent + this.pending;
  }

  get room(): number {
    return OUTPUT_LIMIT - this.settled.length - this.recent.length - this.pending.length;
  }

  /** Prints as much as fits, and tells whether all did. */
  print(text: string): boolean {
    const { room } = this;
    this.append(this.pending + text.slice(0, room));
    return text.length <= room;
  }

  printByte(byte: number): boolean {
    const character = String.fromCharCode(byte);
    const leads = byte >= 0xc2 && byte <= 0xf4;
    const continues = this.pending !== '' && (byte & 0xc0) === 0x80;
    if (this.room === 0 || !(leads || continues)) return this.print(character);
    if (leads) this.append(this.pending);
    this.pending += character;
    if (this.pending.length === sequenceLength(this.pending.charCodeAt(0))) {
      this.append(decoder.decode(Uint8Array.from(this.pending, (unit) => unit.charCodeAt(0))));
    }
    return true;
  }

  copyFrom(other: Printer): void {
    this.settled = other.settled;
    this.recent = other.recent;
    this.pending = other.pending;
  }

  private append(text: string): void {
    this.pending = '';
    this.recent += text;
    if (this.recent.length < PIECE) return;
    // A string that grew a character at a time is a tree of some 30 bytes a character, until it is joined.
    this.settled += this.recent.split('').join('');
    this.recent = '';
  }
}
