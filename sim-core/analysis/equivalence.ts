import { type Cell, CELL, CELL_COUNT, isHighCell, HIGH_BASE, NO_CELL } from '../isa/cells.ts';
import { sourcesOf } from '../isa/decode.ts';
import type { IsaName } from '../isa/instruction.ts';
import type { Decoded } from '../machine/decoded.ts';
import { InFlight } from '../machine/in-flight.ts';
import { WordPort } from '../machine/word-port.ts';
import { type Dependence, dependencesOf } from './dependences.ts';

/** An order that a rearrangement must keep. `cell` is undefined for one through memory. */
export type Constraint = Omit<Dependence, 'cell'> & { readonly cell: Cell | undefined };

function mayOverlap(block: readonly Decoded[], from: number, to: number, distinctBases: boolean): boolean {
  const [a, b] = [block[from], block[to]];
  if (a.srcA !== b.srcA) return !distinctBases;
  if (block.slice(from, to).some((between) => between.writes(a.srcA))) return true;
  // `lwl` and its like reach beyond their address, within a word on either side.
  const slack = [a, b].some(({ spec }) => /^[ls]w[lr]$/.test(spec.name)) ? 4 : 0;
  return a.imm < b.imm + b.spec.size + slack && b.imm < a.imm + a.spec.size + slack;
}

/** The dependences of a straight-line block, through registers and through memory. */
export function constraintsOf(isa: IsaName, block: readonly Decoded[], distinctBases: boolean): Constraint[] {
  const constraints: Constraint[] = dependencesOf(isa, block);
  block.forEach((later, to) => {
    block.slice(0, to).forEach((earlier, from) => {
      const conflict = earlier.isMemory && later.isMemory && !(earlier.isLoad && later.isLoad);
      if (conflict && mayOverlap(block, from, to, distinctBases))
        constraints.push({
          kind: later.isLoad ? 'RAW' : earlier.isLoad ? 'WAR' : 'WAW',
          from,
          to,
          cell: undefined,
        });
    });
  });
  return constraints;
}

/** Those that an order, given as positions in the block, does not keep. */
export const brokenBy = (order: readonly number[], constraints: readonly Constraint[]): Constraint[] =>
  constraints.filter(({ from, to }) => order.indexOf(from) > order.indexOf(to));

const TRIALS = 96;
const MOST_STEPS = 2000;
const ROUNDING_MODES = 5;

function scramble(trial: number, key: number): number {
  let x = Math.imul(key ^ Math.imul(trial + 1, 0x9e3779b1), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 15), 0xc2b2ae35);
  return x ^ (x >>> 13);
}

/** Memory with something in every word. With distinct bases, each base register has a `space` of its own. */
class FilledMemory extends WordPort {
  space = 0;
  readonly written = new Map<number, number>();
  private readonly fill: (key: number) => number;

  constructor(fill: (key: number) => number) {
    super();
    this.fill = fill;
  }

  at(key: number): number {
    return this.written.get(key) ?? this.fill(CELL_COUNT + key);
  }

  loadWord(address: number): number {
    return this.at((address >>> 2) * 33 + this.space);
  }

  storeWord(address: number, value: number): void {
    this.written.set((address >>> 2) * 33 + this.space, value | 0);
  }
}

export interface Meaning {
  /** The address of the first instruction in each list, and of the one to start at. */
  readonly base: number;
  readonly entry: number;
  readonly dead: ReadonlySet<Cell>;
  readonly distinctBases: boolean;
  /** Registers with which the code is known to do its real work. Some trials start from them. */
  readonly typical?: ArrayLike<number>;
}

interface Outcome {
  readonly cells: Int32Array;
  readonly memory: FilledMemory;
  /** The arguments of each service call, and where control left the code. */
  readonly effects: string;
}

/** Faults are ignored: a random state would raise them all the time, and tell nothing. */
function interpret(
  code: readonly Decoded[],
  meaning: Meaning,
  start: Int32Array,
  fill: (key: number) => number,
): Outcome | undefined {
  const cells = start.slice();
  const memory = new FilledMemory(fill);
  const x = new InFlight();
  const effects: number[] = [];
  let [pc, next] = [meaning.entry | 0, (meaning.entry + 4) | 0];
  for (let step = 0; step < MOST_STEPS; step++) {
    const instruction: Decoded | undefined = code[((pc - meaning.base) | 0) / 4];
    if (!instruction) return { cells, memory, effects: [...effects, pc].join() };
    x.start(instruction, step, false);
    x.readOperands(cells);
    x.execute();
    memory.space = meaning.distinctBases ? instruction.srcA : 0;
    instruction.spec.access?.(x, memory);
    if (instruction.isService) effects.push(...sourcesOf(instruction).map((cell) => cells[cell]));
    else if (!x.kept)
      for (const cell of [instruction.dest, ...instruction.moreDests]) cells[cell] = x.resultFor(cell);
    cells[NO_CELL] = 0;
    const jumps = instruction.isTransfer && x.taken;
    pc = jumps && !instruction.hasSlot ? x.target : next;
    next = jumps && instruction.hasSlot ? x.target : (pc + 4) | 0;
  }
  return undefined;
}

/** The register that ends differently, or `other` for memory, services or control. */
export type Difference = Cell | 'other';

function differenceOf(
  expected: Outcome,
  found: Outcome | undefined,
  dead: ReadonlySet<Cell>,
): Difference | undefined {
  if (!found) return 'other';
  const cell = expected.cells.findIndex(
    (value, i) => value !== found.cells[i] && !dead.has(isHighCell(i) ? i - HIGH_BASE : i),
  );
  if (cell >= 0) return cell;
  const keys = [...expected.memory.written.keys(), ...found.memory.written.keys()];
  const same =
    expected.effects === found.effects &&
    keys.every((key) => expected.memory.at(key) === found.memory.at(key));
  return same ? undefined : 'other';
}

/**
 * Runs two pieces of code from varied states. Wide values show a wrong operand; small ones, and the code's own
 * constants, make branches go both ways, loops end and addresses meet.
 */
export function firstDifference(
  original: readonly Decoded[],
  changed: readonly Decoded[],
  meaning: Meaning,
): Difference | undefined {
  const constants = original.flatMap(({ imm, isTransfer }) => (isTransfer ? [] : [imm, imm + 1, -imm]));
  const pools = [undefined, [0, 1, 2], [0, 4, 8, 12], [-1, 0, 1], [0, 1, ...constants]];
  for (let trial = 0; trial < TRIALS; trial++) {
    const pool = pools[trial % pools.length];
    const fill = (key: number): number =>
      pool ? pool[(scramble(trial, key) >>> 4) % pool.length] : scramble(trial, key);
    const given = trial < 2 * pools.length ? meaning.typical : undefined;
    const start = new Int32Array(CELL_COUNT).map((_, cell) =>
      cell === NO_CELL ? 0 : (given?.[cell] ?? fill(cell)),
    );
    // Under a rounding mode that does not exist, floating-point instructions have no result to compare.
    start[CELL.frm] = (start[CELL.frm] >>> 0) % ROUNDING_MODES;
    const expected = interpret(original, meaning, start, fill);
    const difference =
      expected && differenceOf(expected, interpret(changed, meaning, start, fill), meaning.dead);
    if (difference !== undefined) return difference;
  }
  return undefined;
}
