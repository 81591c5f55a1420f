import { type Role, ROLES } from '../../../../sim-core/machines/description.ts';
import {
  type Box,
  centreX,
  centreY,
  type DatapathMessages,
  type Label,
  type Part,
  type PartName,
  right,
  type Shape,
  type Side,
  type SignalName,
  type Tone,
  type Wire,
} from './figure.ts';
import { type Bypass, depth, type Hardware } from './hardware.ts';
import { Line, portOf } from './line.ts';
import { type LowerRows, lowerRows, MUX_PITCH } from './rows.ts';
import { labelAt, type Lettering } from './text.ts';

/** The values that run back against the flow, along the bottom, from the innermost lane outwards. */
export const RETURNS = ['EX', 'EX/MEM', 'MEM', 'MEM/WB', 'dest', 'pc', 'word'] as const;
export type Return = Bypass | (typeof RETURNS)[number];

/** Finishes a wire once its source and its lane are known. */
export type Sink = (line: Line) => void;

export interface Choice {
  readonly key: string;
  readonly code?: string;
  readonly y?: number;
}

const MUX_WIDTH = 24;
const LATCH_WIDTH = 22;

/** The drawing in progress. Stages are laid from left to right; what runs backwards waits here for its lane. */
export class Sheet {
  readonly hardware: Hardware;
  readonly words: DatapathMessages;
  readonly rows: LowerRows;
  readonly parts: Part[] = [];
  readonly wires: Wire[] = [];
  readonly labels: Label[] = [];
  /** Wires that are to be named wherever there turns out to be room. */
  readonly captions: { wire: Wire; text: string }[] = [];
  readonly edges: number[] = [];

  readonly offers = new Map<Return, Line>();
  readonly wants: { what: Return; sink: Sink }[] = [];
  /** Addresses on their way up to the PC's multiplexer, by its input. */
  readonly redirects = new Map<string, Line>();
  /** Lines on their way up to say that fetch must go elsewhere. */
  readonly verdicts: Line[] = [];
  readonly toHazard: Line[] = [];
  readonly toForwarding: Line[] = [];
  readonly fromForwarding: { x: number; signal: SignalName; stage: Role; sink: Sink }[] = [];

  stage: Role = 'IF';
  /** Everything so far lies left of this. */
  cursor = 0;

  constructor(hardware: Hardware, words: DatapathMessages) {
    this.hardware = hardware;
    this.words = words;
    this.rows = lowerRows(hardware);
  }

  /** Moves right, to a column that nothing else uses. */
  column(gap = 11): number {
    return (this.cursor += gap);
  }

  reach(x: number): void {
    this.cursor = Math.max(this.cursor, x);
  }

  part(name: PartName, shape: Shape, box: Box, tone: Tone = 'data', inputs: Part['inputs'] = []): Part {
    const { stage } = this;
    const part = { ...box, id: `${name}.${stage}`, name, shape, stage, tone, inputs, cells: [] };
    this.parts.push(part);
    return part;
  }

  /** A part with its name, or another text, in its middle. */
  named(name: PartName, shape: Shape, box: Box, tone: Tone = 'data', text = this.words.parts[name][0]): Part {
    const part = this.part(name, shape, box, tone);
    const small = shape === 'pill' || shape === 'constant' || (shape === 'alu' && box.w < 40);
    const x = centreX(box) + (shape === 'alu' ? box.w / 10 : 0);
    this.write(part, text, x, centreY(box), small ? {} : { size: 13.5, face: 'bold' });
    return part;
  }

  write(part: Part, text: string, x: number, y: number, lettering: Lettering = {}): void {
    const lines = text.split('\n');
    const leading = (lettering.size ?? 12) + 2;
    lines.forEach((line, i) => {
      const middle = y + (i - (lines.length - 1) / 2) * leading;
      this.labels.push(labelAt(line, x, middle, { tone: part.tone, inside: part, ...lettering }));
    });
  }

  /** Writes a part's name across it, at a height. */
  title(part: Part, y: number, turned = false): void {
    this.write(part, this.words.parts[part.name][0], centreX(part), y, { size: 13, face: 'bold', turned });
  }

  /** Names a port, just inside the part. */
  pin(part: Part, side: 'left' | 'right', y: number, text: string): void {
    const [x, anchor] = side === 'left' ? [part.x + 5, 'start' as const] : [right(part) - 5, 'end' as const];
    this.write(part, text, x, y, { anchor });
  }

  /** A multiplexer whose first input is at `y`. */
  mux(name: PartName, x: number, y: number, choices: readonly Choice[]): Part {
    const inputs = choices.map((choice, i) => ({
      key: choice.key,
      code: choice.code ?? `${i}`,
      y: choice.y ?? y + i * MUX_PITCH,
    }));
    const h = inputs[inputs.length - 1].y - y + 24;
    const part = this.part(name, 'mux', { x, y: y - 12, w: MUX_WIDTH, h }, 'data', inputs);
    for (const input of inputs) this.write(part, input.code, x + 10, input.y, { size: 12, face: 'mono' });
    return part;
  }

  from(part: Part, signal: SignalName, at = centreY(part), side: Side = 'right', tone = part.tone): Line {
    const from = portOf(part, side, at);
    return new Line({ from, signal, stage: part.stage, tone, points: [from.at] });
  }

  join(line: Line, part: Part, caption?: string): void {
    const wire = line.into(part);
    this.wires.push(wire);
    if (caption) this.captions.push({ wire, text: caption });
  }

  /** Joins a control line, which is named after its signal. */
  steer(line: Line, part: Part): void {
    this.join(line, part, this.words.signals[line.course.signal]);
  }

  /** Asks for a returning value, which comes up a column and turns into a part. */
  want(what: Return, x: number, y: number, part: Part, tone?: Tone): void {
    this.wants.push({ what, sink: (line) => this.join(line.as(line.course.signal, tone).x(x).y(y), part) });
  }

  /** Asks the forwarding unit for a multiplexer's select line, which comes up column `x` and turns at `y`. */
  wantSelect(signal: SignalName, mux: Part, x = centreX(mux), y?: number): void {
    const sink: Sink = (line) => this.steer(y === undefined ? line : line.y(y).x(centreX(mux)), mux);
    this.fromForwarding.push({ x, signal, stage: this.stage, sink });
  }

  /** The latch that ends a stage. */
  latch(stage: Role): Part {
    return this.parts.filter(({ shape }) => shape === 'latch')[depth(stage)];
  }

  /** Ends the stage, with a latch if the machine has them. Returns what takes a line into the next stage. */
  endStage(name: PartName, top: number, gap = 18): (line: Line, caption?: string) => Line {
    const next = ROLES[depth(this.stage) + 1];
    let latch: Part | undefined;
    if (this.hardware.pipelined) {
      const x = Math.max(this.column(gap), (this.edges.at(-1) ?? 0) + 150);
      latch = this.part(name, 'latch', { x, y: top, w: LATCH_WIDTH, h: this.rows.floor - top });
      this.title(latch, 124, true);
      this.edges.push(centreX(latch));
      this.cursor = right(latch) + 3;
    }
    this.stage = next;
    return (line, caption) => {
      if (!latch) return line.in(next);
      this.join(line, latch, caption);
      return this.from(latch, line.course.signal, line.end[1], 'right', line.course.tone).in(next);
    };
  }
}
