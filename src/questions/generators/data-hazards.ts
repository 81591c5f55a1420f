import type { Difficulty } from '../model/question.ts';
import type { Random } from '../solving/random.ts';
import { block, inputs, loadsAndUses, statements } from './programs.ts';
import type { ByLevel, MachineSpec, Recipes } from './recipe.ts';

const sized = (random: Random, difficulty: Difficulty, loads: number): string[] =>
  block(random, { length: 1 + 2 * difficulty + random.between(0, 1), loads });
const stalling = (byLevel: ByLevel): MachineSpec =>
  byLevel<MachineSpec>(
    ['bubble'],
    ['bubble'],
    [
      { preset: 'bubble', registerFile: 'read-first' },
      { preset: 'bubble', memory: 'unified' },
    ],
  );
const bypassing = (byLevel: ByLevel): MachineSpec =>
  byLevel<MachineSpec>(
    ['forwarding'],
    ['forwarding'],
    ['forwarding', { forwarding: 'ex-mem' }, { forwarding: 'mem-wb' }, { storeForwarding: true }],
  );

export const hazards: Recipes = {
  count: (random, difficulty, byLevel) => ({
    machine: stalling(byLevel),
    lines: sized(random, difficulty, 25),
    measure: byLevel(['cycles', 'stalls'], ['cycles', 'stalls'], ['cycles', 'cpi']),
  }),
  diagram: (random, difficulty, byLevel) => ({
    machine: stalling(byLevel),
    lines: block(random, { length: Math.min(2 + difficulty, 4) + random.between(0, 1), loads: 25 }),
  }),
  dependences: (random, difficulty) => ({
    machine: 'bubble',
    lines: block(random, { length: 3 + difficulty, loads: 20, reuse: difficulty > 1 }),
    kinds: difficulty === 3 ? ['RAW', 'WAR', 'WAW'] : ['RAW'],
  }),
  nops: (random, difficulty) => ({
    machine: {
      preset: 'ideal',
      registerFile: difficulty === 3 && random.chance(50) ? 'read-first' : 'write-first',
    },
    lines: sized(random, difficulty, 25),
  }),
  value(random, difficulty) {
    const lines = block(random, { length: 1 + difficulty, loads: 0 }).filter(
      (line) => !line.startsWith('sw'),
    );
    const dests = lines.map((line) => /\$(\w+)/.exec(line)?.[1] ?? '');
    const old = Object.fromEntries(dests.map((name) => [name, random.between(20, 60)]));
    return { machine: 'ideal', lines, of: dests.slice(1), registers: { ...inputs(random), ...old } };
  },
};

export const forwarding: Recipes = {
  count: (random, difficulty, byLevel) => ({
    machine: bypassing(byLevel),
    lines: sized(random, difficulty, 55),
    measure: byLevel(['cycles'], ['cycles', 'stalls', 'saved'], ['cycles', 'cpi', 'speedup']),
    against: { machine: 'bubble' },
  }),
  diagram: (random, difficulty, byLevel) => ({
    machine: bypassing(byLevel),
    lines: loadsAndUses(random, 2 + difficulty + random.between(0, 2)),
  }),
  signals: (random, difficulty) => ({
    lines: block(random, {
      length: 2 + difficulty,
      loads: difficulty === 1 ? 0 : 45,
      reuse: difficulty === 3,
    }),
    cycle: random.between(4, 4 + difficulty),
    signals: difficulty === 1 ? ['ForwardA', 'ForwardB'] : ['ForwardA', 'ForwardB', 'Stall'],
  }),
  dependences: (random, difficulty, byLevel) => ({
    machine: bypassing(byLevel),
    lines: block(random, { length: 3 + difficulty, loads: 60, reuse: difficulty > 1 }),
    hazards: 'stalls',
  }),
  reorder: (random, difficulty) => ({
    machine: difficulty === 3 ? random.pick(['bubble', { forwarding: 'mem-wb' }]) : 'forwarding',
    lines: statements(random, difficulty === 1 ? 2 : 3),
  }),
};
