import { isPipelined } from '../../../../sim-core/machines/machines.ts';
import type { Machine } from '../../../../sim-core/machines/settings.ts';
import type { LossKind, RunResult } from '../../../../sim-core/records/result.ts';
import { isRounding, isWithin, showNumber } from '../../answers/numbers.ts';
import { ifReadable, numberOf, refuse, statedAs, wholeOf } from '../../answers/reading.ts';
import { precisionOf, roughWarnings, toleranceWarnings } from '../../answers/tolerance.ts';
import type { Hint, Note } from '../../model/notes.ts';
import { need, Unsolvable } from '../../model/problems.ts';
import type { Measure } from '../../model/question.ts';
import type { Solver } from '../../model/solver.ts';
import type { Misconception, MisconceptionCode } from '../../model/verdict.ts';
import { noEffectIf, unusedBaseline, warnIf } from '../../model/warnings.ts';
import { accountFor, hazardHints, lossesOf, overlaps } from '../../solving/accounting.ts';
import {
  finishingIn,
  isRatio,
  lostIn,
  type Measured,
  measureOf,
  needsBaseline,
  workingOf,
} from '../../solving/measures.ts';
import { ifSolvable, type Played, playQuestion } from '../../solving/play.ts';
import type { Answer, Question, Task } from './schema.ts';

export const DEFAULT_TOLERANCE = 0.005;

function read(raw: unknown, { measure }: Task): string {
  if (!isRatio(measure)) return `${wholeOf(raw)}`;
  const { value, unit } = numberOf(raw, true);
  if (unit !== '' && !(unit === '%' && measure === 'accuracy')) refuse({ code: 'not-a-number' });
  if (measure !== 'accuracy') return showNumber(value);
  // 0.8 and 4/5 are 80%.
  return `${showNumber(unit === '' && value <= 1 ? value * 100 : value)}%`;
}

const without = (result: RunResult, kind: LossKind, cycles: number): RunResult => ({
  ...result,
  cycles: result.cycles - cycles,
  lost: { ...result.lost, [kind]: result.lost[kind] - cycles },
});

type Slip = readonly [code: MisconceptionCode, totals: RunResult, looksLike?: Partial<Machine>];
const UNSTALLED = { interlock: false };

/** The totals that a run seems to have to someone who makes each of the usual slips. */
function slipsOf(played: Played): Slip[] {
  const { result, run, program } = played;
  const { cycles, instructions, lost, branches, squashed, loadUseStalls, machine } = result;
  const fill = run.records(1, 16).findIndex(({ retired }) => retired.length > 0);
  const inDecode = lossesOf(played)
    .filter(({ cause }) => cause.kind === 'data' && cause.usedIn === 'ID')
    .reduce((sum, loss) => sum + loss.cycles, 0);
  const lines = program.text.reduce((sum, { words }) => sum + words.length, 0);
  const missed = (mispredicted: number): RunResult => ({
    ...result,
    branches: { ...branches, mispredicted },
  });
  const slips: Slip[] = [
    ['early-branch-no-stall', without(result, 'data', inDecode), UNSTALLED],
    ['ignored-control', without(result, 'control', lost.control)],
    ['counted-squashed', { ...result, instructions: instructions + squashed, cycles: cycles + squashed }],
    ['counted-squashed', { ...result, instructions: instructions + squashed }],
    ['stalls-include-control', { ...result, lost: { ...lost, data: lost.data + lost.control, control: 0 } }],
    ['counted-right-predictions', missed(branches.total - branches.mispredicted)],
    ['counted-lines', { ...result, instructions: lines, cycles: cycles - instructions + lines }],
  ];
  const forwardsLoads = machine.forwarding === 'full' || machine.forwarding === 'decode';
  if (forwardsLoads)
    slips.unshift([
      'load-forwarded-in-time',
      { ...without(result, 'data', loadUseStalls), loadUseStalls: 0 },
      UNSTALLED,
    ]);
  if (!forwardsLoads || loadUseStalls < lost.data)
    slips.push(['ignored-stalls', without(result, 'data', lost.data), UNSTALLED]);
  if (fill > 0 && isPipelined(machine)) {
    slips.unshift(['forgot-fill', { ...result, cycles: cycles - fill }]);
    slips.push(
      ['no-overlap', { ...result, cycles: instructions * (fill + 1) }],
      ['fill-of-five', { ...result, cycles: cycles + 1 }],
    );
  }
  if (branches.mispredicted > 0 && branches.taken < branches.total && machine.predictor.includes('bit')) {
    const each = Math.round(lost.control / branches.mispredicted);
    slips.push(['forgot-exit-miss', without(missed(branches.mispredicted - 1), 'control', each)]);
  }
  return slips;
}

/** What each slip gives, and the run that looks like it, if there is one. */
function guessesOf(question: Question, played: Played, measured: Measured): [number, Misconception][] {
  const { measure } = question;
  const guesses = (measure === 'forwards' ? [] : slipsOf(played)).map(
    ([code, result, looksLike]): [number, Misconception] => {
      let { baseline } = measured;
      if (baseline && code === 'forgot-fill')
        baseline = { ...baseline, cycles: baseline.instructions + lostIn(baseline) };
      const other = looksLike && ifSolvable(() => playQuestion(question, { machine: looksLike }));
      const scene = other?.result.cycles === result.cycles ? other.scene : undefined;
      return [measureOf(measure, { ...measured, result, baseline }), { code, scene }];
    },
  );
  return isRatio(measure)
    ? [[1 / measureOf(measure, measured), { code: 'inverted-ratio' }], ...guesses]
    : guesses;
}

const BRANCH_MEASURES: readonly Measure[] = ['branches', 'taken-branches', 'mispredictions', 'accuracy'];

function detailsOf(measure: Measure, played: Played): Note[] {
  if (BRANCH_MEASURES.includes(measure))
    return [{ code: 'branches', ...played.result.branches }, ...accountFor(played)];
  const cycles = measure === 'stalls' || measure === 'lost-structural' ? finishingIn(played) : 0;
  if (cycles > 0) return [...accountFor(played), { code: 'not-stalls', cycles }];
  if (measure !== 'forwards') return accountFor(played);
  return played.run
    .records(1, 40)
    .flatMap(({ forwards }) => forwards.map((forward): Note => ({ code: 'forward', forward })));
}

function hintsOf(measure: Measure, played: Played): Hint[] {
  if (measure === 'instructions' || BRANCH_MEASURES.includes(measure)) return ['walk-through'];
  if (measure === 'forwards') return ['latest-writer', 'forward-codes'];
  if (!overlaps(played)) return ['per-instruction'];
  return ['identity', ...hazardHints(played)];
}

export const solver: Solver<Question, Task, Answer> = {
  gives: 'facts',
  read,
  text: (answer) => answer,
  warnAsWritten: (written) => unusedBaseline(written, 'measure'),

  solve(question) {
    const { measure, against, tolerance = DEFAULT_TOLERANCE } = question;
    if (needsBaseline(measure) && !against)
      throw new Unsolvable({ code: 'missing-key', name: 'against', path: [] });
    const played = playQuestion(question);
    const baseline = needsBaseline(measure)
      ? playQuestion(question, { ...against, path: ['against'] })
      : undefined;
    const measured = { ...played, baseline: baseline?.result };
    const exact = measureOf(measure, measured);
    need(Number.isFinite(exact), 'finite', 'measure');

    const suffix = measure === 'accuracy' ? '%' : '';
    const value = showNumber(exact) + suffix;
    const matches = (answer: string, target = exact): boolean => {
      const given = parseFloat(answer);
      if (!isRatio(measure)) return given === target;
      return (
        answer === showNumber(target) ||
        isWithin(given, target, tolerance) ||
        isRounding(given, target, suffix ? 0 : 2)
      );
    };
    const task = {
      measure,
      unit: suffix || undefined,
      against: baseline && {
        machine: against?.machine === undefined ? undefined : baseline.scene.machine,
        program: against?.program,
      },
    };
    let guesses: [number, Misconception][] | undefined;
    const mistakes = (): [number, Misconception][] => (guesses ??= guessesOf(question, played, measured));
    const timeless = measure === 'branches' || measure === 'taken-branches';
    const { answer: key } = question;
    const precision =
      key === undefined || !isRatio(measure)
        ? undefined
        : ifReadable(() => precisionOf(key, parseFloat(read(key, task)), exact));

    return {
      task,
      value,
      headline: value,
      key: value,
      scene: played.scene,
      wrongAnswer: () => showNumber(isRatio(measure) ? exact * 2 + 2 : exact + 1) + suffix,
      stated: statedAs(key, (stated) => matches(read(stated, task)) && precision !== 'wrong'),
      timeless,
      mark(answer) {
        if (matches(answer)) return { score: 1 };
        const rough = isRatio(measure) && isRounding(parseFloat(answer), exact, 1);
        return { score: 0, feedback: rough ? [{ code: 'round-less' }] : [] };
      },
      diagnose: (answer) =>
        mistakes().flatMap(([guess, misconception]) => (matches(answer, guess) ? [misconception] : [])),
      warn: () => [
        ...(isRatio(measure)
          ? toleranceWarnings(
              exact,
              tolerance,
              mistakes().map(([guess, { code }]) => [code, guess]),
              matches,
            )
          : noEffectIf(question.tolerance !== undefined, ['tolerance'], `measure: ${measure}`)),
        ...roughWarnings(precision, key, value),
        ...noEffectIf(baseline && JSON.stringify(baseline.scene) === JSON.stringify(played.scene), [
          'against',
        ]),
        ...warnIf(played.result.stop === 'limit' && !timeless, { code: 'counts-to-limit', path: ['ends'] }),
      ],
      explain: () => [
        ...(baseline
          ? [{ code: 'baseline' } as const, ...accountFor(baseline), { code: 'this-design' } as const]
          : []),
        ...detailsOf(measure, played),
        ...(measure === 'cycles'
          ? []
          : [{ code: 'measured', measure, working: workingOf(measure, measured), value } as const]),
      ],
      hints: () => [...(baseline ? ['ratio' as const] : []), ...hintsOf(measure, played)],
    };
  },
};
