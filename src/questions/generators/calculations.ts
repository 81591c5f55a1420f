import { inEveryLanguage, type Messages } from '../../locales/index.ts';
import type { Text } from '../model/question.ts';
import type { Random } from '../solving/random.ts';
import type { Draft, Recipes } from './recipe.ts';

const worded = (say: (prompts: Messages['prompts']) => string): Text => inEveryLanguage('prompts', say);
const delays = (random: Random): number[] => Array.from({ length: 5 }, () => 10 * random.between(10, 40));

type Calculation = (random: Random) => Draft<'performance'>;

const clock =
  (find: 'period' | 'latency' | 'speedup'): Calculation =>
  (random) => {
    const [stages, latch] = [delays(random), 5 * random.between(2, 8)];
    return {
      find,
      design: { stages, latch },
      against: { stages, pipelined: false },
      prompt: worded((say) => say.stages(stages, latch) + say[find]),
    };
  };

const penalised =
  (find: 'cpi' | 'time', withLoads: boolean): Calculation =>
  (random) => {
    const [share, accuracy, cycles] = [
      random.between(10, 30),
      5 * random.between(9, 18),
      random.between(1, 3),
    ];
    const [loads, used] = [random.between(15, 35), 10 * random.between(2, 6)];
    const [billions, period] = [random.between(2, 90), 50 * random.between(4, 12)];
    const penalties = [
      ...(withLoads ? [{ share: [loads / 100, used / 100], cycles: 1 }] : []),
      { share: share / 100, accuracy: accuracy / 100, cycles },
    ];
    return {
      find,
      tolerance: 0.005,
      design: { period, instructions: billions * 1e9, penalties },
      prompt: worded(
        (say) =>
          (withLoads ? say.loads(loads, used) : '') +
          say.branches(share, accuracy, cycles) +
          (find === 'cpi' ? say.cpi : say.time(billions, period)),
      ),
    };
  };

const deeper: Calculation = (random) => {
  const [logic, latch, depth, lost] = [
    100 * random.between(10, 24),
    10 * random.between(2, 6),
    random.between(8, 16),
    random.between(4, 9) / 10,
  ];
  return {
    find: 'speedup',
    design: { stages: [logic], latch, depth, cpi: 1 + lost },
    against: { stages: [logic], latch, depth: 5, cpi: 1.2 },
    prompt: worded((say) => say.deeper(logic, latch, depth, (1 + lost).toFixed(1))),
  };
};

export const performance: Recipes = {
  performance: (random, _, byLevel) =>
    byLevel(
      [clock('period'), clock('latency'), penalised('cpi', false)],
      [clock('speedup'), penalised('cpi', true)],
      [penalised('time', true), deeper],
    )(random),
};
