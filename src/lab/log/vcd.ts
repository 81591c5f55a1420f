// Value change dumps, IEEE 1364 section 18.
import type { Parser, RowSink, Timescale } from './format.ts';
import type { Column } from './roles.ts';

interface Variable extends Column {
  /** For a bus that is dumped a bit at a time, as ModelSim does with ports: each bit's code, by its number. */
  readonly bits?: string[];
}

export const isVcd = (head: readonly string[]): boolean =>
  head.some((text) => /^\s*\$(var|scope|timescale|enddefinitions)\b/.test(text));

function timescaleOf(text: string): Timescale | undefined {
  const [, count, unit] = /^(10{0,2})([munpf]?s)$/.exec(text) ?? [];
  return unit === undefined ? undefined : [Number(count), unit];
}

/** Gives a row for the state just before each rise of the clock, which is what the flip-flops take in. */
export class VcdParser implements Parser {
  timescale: Timescale | undefined;
  private readonly sink: RowSink;
  private readonly variables: Variable[] = [];
  private readonly scopes: string[] = [];
  /** The words of the section that is being read, its keyword first. */
  private section: string[] | undefined;
  private defined = false;
  /** By code: where its values go in `now`. Only the codes that have a role are here. */
  private readonly slots = new Map<string, number>();
  private used: { column: number; slots: number[] }[] = [];
  private now: string[] = [];
  private before: string[] = [];
  private readonly fields: (string | undefined)[] = [];
  private clock = -1;
  private time = 0;
  private changed = false;
  private vector: string | undefined;

  constructor(sink: RowSink) {
    this.sink = sink;
  }

  line(text: string): void {
    const space = text.indexOf(' ');
    if (space < 0 && !text.includes('\t')) return this.word(text);
    if (space < 1 || text.includes(' ', space + 1) || text.includes('\t'))
      return text.split(/\s+/).forEach((word) => this.word(word));
    this.word(text.slice(0, space));
    this.word(text.slice(space + 1));
  }

  private word(word: string): void {
    if (word === '') return;
    if (this.section) return word === '$end' ? this.endSection(this.section) : void this.section.push(word);
    if (this.vector !== undefined) {
      this.change(word, this.vector);
      this.vector = undefined;
    } else if (word[0] === '$') {
      if (!/^\$(dump|end$)/.test(word)) this.section = [word];
    } else if (!this.defined) return;
    else if (word[0] === '#') this.advance(Number(word.slice(1)));
    else if ('bBrRsS'.includes(word[0])) this.vector = word.slice(1);
    else this.change(word.slice(1), word[0]);
  }

  private endSection([keyword, ...words]: string[]): void {
    this.section = undefined;
    if (keyword === '$scope') this.scopes.push(words[1] ?? '');
    else if (keyword === '$upscope') this.scopes.pop();
    else if (keyword === '$timescale') this.timescale = timescaleOf(words.join(''));
    else if (keyword === '$var' && words.length >= 4) this.addVariable(words);
    else if (keyword === '$enddefinitions' && !this.defined) this.define();
  }

  private addVariable([type, width, code, ...reference]: string[]): void {
    if (type === 'parameter' || type === 'real' || type === 'event') return;
    const [, own, bit] = /^\\?(.*?)(?:\[(\d+)\]|\[\d+:\d+\])?$/.exec(reference.join('')) ?? [];
    const name = [...this.scopes, own].join('.');
    if (bit === undefined || width !== '1') {
      const element = bit === undefined ? '' : `(${bit})`;
      return void this.variables.push({ name: name + element, wire: code, example: '' });
    }
    if (this.variables.at(-1)?.name !== name)
      this.variables.push({ name, wire: code, example: '', bits: [] });
    const bits = this.variables[this.variables.length - 1].bits;
    if (bits && Number(bit) < 64) bits[Number(bit)] = code;
  }

  private define(): void {
    const slotOf = (code: string): number => {
      if (!this.slots.has(code)) this.slots.set(code, this.slots.size);
      return this.slots.get(code) as number;
    };
    this.defined = true;
    const assignments = this.sink.columns(this.variables);
    this.used = assignments.map(({ column }) => {
      const { wire, bits } = this.variables[column];
      return { column, slots: Array.from(bits ?? [wire], (code) => (code ? slotOf(code) : -1)).reverse() };
    });
    this.now = Array.from(this.slots, () => 'x');
    this.before = [...this.now];
    const clock = assignments.find(({ role }) => role === 'clock')?.column;
    this.clock = this.used.find(({ column }) => column === clock)?.slots[0] ?? -1;
  }

  private change(code: string, value: string): void {
    const slot = this.slots.get(code);
    if (slot === undefined) return;
    this.now[slot] = value;
    this.changed = true;
  }

  /** With no clock, each moment at which something changed is a row. */
  private advance(time: number): void {
    const { clock, now, before } = this;
    if (time === this.time) return;
    if (this.changed) {
      if (clock < 0) this.emit(now);
      else if (before[clock] === '0' && now[clock] === '1') this.emit(before);
      for (let slot = 0; slot < now.length; slot++) before[slot] = now[slot];
    }
    this.changed = false;
    this.time = time;
  }

  private emit(state: readonly string[]): void {
    for (const { column, slots } of this.used)
      this.fields[column] = slots.length === 1 ? state[slots[0]] : slots.map((i) => state[i] ?? '0').join('');
    this.sink.row(this.fields, this.time);
  }

  end(rest: string): boolean {
    if (!this.defined) this.line(rest);
    // A change without a line end may have lost the end of its code, and so belong to another signal.
    const cut = !this.defined || this.vector !== undefined || /^[bB]\S*\s*$/.test(rest);
    if (!cut) this.line(rest);
    this.advance(Infinity);
    return cut;
  }
}
