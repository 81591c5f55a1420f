// Slips in the figures of a calculation, which a student sees only through its prompt.
import { hasHazardUnit } from '../../../../sim-core/machines/machines.ts';
import { LOCALES } from '../../../locales/index.ts';
import { isWithin } from '../../answers/numbers.ts';
import { textIn } from '../../model/question.ts';
import { noEffectIf, warnIf, type Warning } from '../../model/warnings.ts';
import { machineOf } from '../../solving/play.ts';
import type { Question } from './schema.ts';

type Design = Question['design'];
type Side = 'design' | 'against';

/** Each key, and those that are passed over when it is given. */
const OVERRIDES: readonly (readonly [given: keyof Design, ignored: readonly (keyof Design)[]])[] = [
  ['period', ['latch', 'paths']],
  ['paths', ['stages']],
  ['mix', ['cpi']],
];
const FROM_A_RUN: readonly (keyof Design)[] = ['cpi', 'mix', 'penalties', 'uses', 'instructions', 'fill'];

function ignoredKeys(question: Question, side: Side, design: Design): Warning[] {
  const ignored = (names: readonly (keyof Design)[], beside: string | undefined): Warning[] =>
    names.flatMap((name) => noEffectIf(design[name] !== undefined, [side, name], beside));
  const isCounted = [question.design, question.against].some((one) => one?.instructions !== undefined);
  return [
    ...OVERRIDES.flatMap(([given, names]) => (design[given] === undefined ? [] : ignored(names, given))),
    ...(design.pipelined === false ? ignored(['depth'], 'pipelined: false') : []),
    ...(question.program === undefined ? [] : ignored(FROM_A_RUN, 'program')),
    ...(design.fill && !isCounted && question.program === undefined ? ignored(['fill'], undefined) : []),
  ];
}

/** A delay counts as given if the prompt has it in ps or a larger unit, or for a period its frequency. */
function untoldDelays(
  { prompt }: Question,
  side: Side,
  { period, stages = [], paths = [], latch = 0 }: Design,
): Warning[] {
  const delays = Object.entries(
    period === undefined ? { stages, paths: paths.flat(), latch: [latch] } : { period: [period] },
  );
  const texts = LOCALES.map((locale) =>
    textIn(prompt, locale)
      .normalize('NFKC')
      .replaceAll(/(\d),(?=\d{3}\b)/g, '$1'),
  );
  return delays.flatMap(([name, values]) => {
    const isTold = (value: number, text: string): boolean => {
      const told = [...text.matchAll(/\d*\.?\d+/g)].map(Number);
      // A question may ask for stages to be split or merged.
      const derived =
        name === 'stages' ? told.flatMap((one, i) => [one / 2, one / 3, one + told[i + 1]]) : [];
      const inverses = name === 'period' ? told.map((one) => 1 / one) : [];
      return [...told, ...derived, ...inverses].some((one) =>
        [1, 1e3, 1e6].some((scale) => isWithin(one * scale, value, 0.001)),
      );
    };
    const isInNs = (value: number): boolean =>
      texts.some(
        (text) =>
          !/ps\b|皮秒/.test(text) && new RegExp(`(^|[^\\d.])${value}(\\.0+)?\\s*(ns\\b|纳秒)`).test(text),
      );
    const inNs = values.find((value) => value > 0 && isInNs(value));
    const missing = values.find((value) => value > 0 && !texts.every((text) => isTold(value, text)));
    const value = inNs ?? missing;
    return value === undefined
      ? []
      : [{ code: inNs ? 'figure-in-ns' : 'figure-missing', name, value, path: [side, name] }];
  });
}

/** `needsClock` says whether the answer goes by a design's delays. */
export function designWarnings(question: Question, needsClock: boolean): Warning[] {
  const sides: Side[] = question.find === 'speedup' ? ['design', 'against'] : ['design'];
  return sides.flatMap((side) => {
    const design = question[side] ?? {};
    const machine = machineOf(question, { machine: design.machine, path: [side] });
    const name = design.uses
      ? 'uses'
      : design.penalties?.some(({ cycles }) => typeof cycles === 'string') && 'penalties';
    return [
      ...ignoredKeys(question, side, design),
      ...(needsClock ? untoldDelays(question, side, design) : []),
      ...warnIf(name && !hasHazardUnit(machine), {
        code: 'five-stage-penalty',
        name: `${name}`,
        path: [side, `${name}`],
      }),
    ];
  });
}
