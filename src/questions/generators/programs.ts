// Random programs, in the instructions that MIPS and RISC-V spell alike. Registers are written with `$`.
import type { Random } from '../solving/random.ts';

const TEMPORARIES = ['$t0', '$t1', '$t2', '$t3', '$t4', '$t5', '$t6'];
const INPUTS = ['$s2', '$s3', '$s4', '$s5'];
const OPERATIONS = ['add', 'sub', 'and', 'or', 'slt'];

export const statement = (name: string, ...operands: (string | number)[]): string =>
  `${name.padEnd(4)} ${operands.join(', ')}`;
export const access = (name: 'lw' | 'sw', register: string, word: number, base = '$s0'): string =>
  statement(name, register, `${4 * word}(${base})`);
export const operation = (random: Random, dest: string, a: string, b: string): string =>
  statement(random.pick(OPERATIONS), dest, ...random.shuffled([a, b]));

export interface BlockShape {
  readonly length: number;
  /** The chance, in percent, that an instruction is a load. */
  readonly loads: number;
  /** Whether registers are written more than once, which gives WAR and WAW dependences. */
  readonly reuse?: boolean;
}

/** Straight-line code in which the second instruction reads the first one's result, and most others a recent one. */
export function block(random: Random, { length, loads, reuse = false }: BlockShape): string[] {
  const registers = random.shuffled(TEMPORARIES).slice(0, reuse ? 3 : undefined);
  const written: string[] = [];
  const source = (percent: number): string =>
    written.length > 0 && random.chance(percent) ? random.pick(written.slice(-3)) : random.pick(INPUTS);
  return Array.from({ length }, (_, i) => {
    if (i > 1 && random.chance(i === length - 1 ? 40 : 10))
      return access('sw', source(100), random.between(0, 7), '$s1');
    const dest = registers[written.length % registers.length];
    const first = i === 1 ? written[0] : source(85);
    const line =
      i !== 1 && i < length - 1 && random.chance(loads)
        ? access('lw', dest, random.between(0, 7))
        : random.chance(20)
          ? statement('addi', dest, first, random.between(1, 20))
          : operation(random, dest, first, source(35));
    written.push(dest);
    return line;
  });
}

/** Loads among arithmetic. At least one is used at once, and each of the others may be. */
export function loadsAndUses(random: Random, length: number): string[] {
  const registers = random.shuffled(TEMPORARIES);
  const stalling = random.between(0, length - 2);
  let afterLoad = false;
  return registers.slice(0, length).map((dest, i) => {
    const uses = i === stalling + 1 || (i > 0 && i !== stalling && random.chance(afterLoad ? 65 : 30));
    afterLoad = !uses && i < length - 1 && (i === stalling || random.chance(80));
    if (afterLoad) return access('lw', dest, random.between(0, 7));
    const first = uses ? registers[i - 1] : random.pick(i > 1 ? registers.slice(0, i - 1) : INPUTS);
    return operation(random, dest, first, random.pick(INPUTS));
  });
}

/** Independent statements, each compiled the naive way, so that every load is used at once. */
export function statements(random: Random, count: number): string[] {
  const registers = random.shuffled([...TEMPORARIES, '$a2', '$a3']);
  return Array.from({ length: count }, (_, i) => {
    const [x, y, result] = registers.slice(3 * i);
    const loaded = random.chance(50) ? [x, y] : [x];
    return [
      ...loaded.map((register, j) => access('lw', register, 3 * i + j)),
      operation(random, result, x, loaded[1] ?? random.pick(INPUTS)),
      access('sw', result, 3 * i + 2),
    ];
  }).flat();
}

/** A counted loop, with an instruction after it. With `alternating`, an inner branch is taken on every other pass. */
export function loop(random: Random, passes: number, body: number, alternating = false): string[] {
  const skip = [
    statement('andi', '$a1', '$a0', 1),
    statement('beq', '$a1', '$zero', 'even'),
    statement('addi', '$a2', '$a2', 1),
    'even:',
  ];
  const work = block(random, { length: body, loads: 50 });
  const step = statement('addi', '$a0', '$a0', -1);
  return [
    statement('addi', '$a0', '$zero', passes),
    'loop:',
    ...(alternating ? skip : []),
    ...(random.chance(50) ? [step, ...work] : [...work, step]),
    statement('bne', '$a0', '$zero', 'loop'),
    access('sw', '$a2', 8, '$s1'),
  ];
}

/** A branch over a few instructions, on a value made just before it. Which way it goes can be read off the code. */
export function forwardBranch(random: Random, taken: boolean): string[] {
  const value = random.between(0, 1) * random.between(1, 9);
  return [
    statement('addi', '$a0', '$zero', value),
    ...(random.chance(50) ? [operation(random, '$a1', '$s2', '$s3')] : []),
    statement((value === 0) === taken ? 'beq' : 'bne', '$a0', '$zero', 'skip'),
    ...block(random, { length: random.between(2, 3), loads: 0 }),
    'skip:',
    operation(random, '$a2', '$s4', '$s5'),
    access('sw', '$s2', random.between(0, 7), '$s1'),
  ];
}

/** Small numbers for every register that a block can read. */
export const inputs = (random: Random): Record<string, number> =>
  Object.fromEntries(INPUTS.map((name) => [name.slice(1), random.between(2, 15)]));
