import { forwardBranch, loop } from './programs.ts';
import type { ByLevel, MachineSpec, Recipes } from './recipe.ts';

const resolving = (byLevel: ByLevel): MachineSpec =>
  byLevel<MachineSpec>(
    ['forwarding', 'late-branch'],
    ['forwarding', 'late-branch', 'early-branch'],
    [
      'early-branch',
      'bubble',
      { preset: 'late-branch', predictor: 'stall' },
      { preset: 'early-branch', predictor: 'stall' },
    ],
  );

export const control: Recipes = {
  count: (random, difficulty, byLevel) => ({
    machine: resolving(byLevel),
    lines:
      difficulty === 1
        ? forwardBranch(random, random.chance(75))
        : loop(random, random.between(3, 10), difficulty),
    measure: byLevel(['cycles'], ['cycles', 'lost-control'], ['cycles', 'cpi']),
  }),
  diagram: (random, _, byLevel) => ({
    machine: resolving(byLevel),
    lines: forwardBranch(random, random.chance(80)),
  }),
};

const STATES = ['weak-not-taken', 'strong-not-taken', 'weak-taken', 'strong-taken'];

export const prediction: Recipes = {
  predictor: (random, difficulty, byLevel) => ({
    machine: {
      predictor: byLevel(['1-bit'], ['2-bit'], ['2-bit-hysteresis', 'correlating']),
      initialState: random.pick(STATES),
      historyLength: 1,
    },
    outcomes: random
      .shuffled([...'TTN', ...Array.from({ length: 1 + 2 * difficulty }, () => random.pick([...'TTN']))])
      .join(' '),
  }),
  count: (random, difficulty, byLevel) => ({
    machine: byLevel<MachineSpec>(
      ['early-branch', 'one-bit', { predictor: 'btfn', targetFrom: 'ideal' }],
      ['one-bit', 'btb', { predictor: 'btfn', targetFrom: 'decode' }],
      ['one-bit', 'btb'],
    ),
    lines: loop(
      random,
      random.between(4, difficulty === 3 ? 8 : 12),
      difficulty === 2 ? 2 : 1,
      difficulty === 3,
    ),
    measure: byLevel(
      ['mispredictions', 'accuracy'],
      ['lost-control', 'cycles'],
      ['mispredictions', 'accuracy'],
    ),
  }),
};
