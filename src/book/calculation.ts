import { parse } from 'yaml';
import type { IsaChoice } from '../notebook/storage/preferences.ts';
import { parseEntry } from '../questions/files/read.ts';
import { solver } from '../questions/kinds/performance/solve.ts';
import type { Question } from '../questions/kinds/registry.ts';
import { type Problem, Unsolvable } from '../questions/model/problems.ts';
import { describeProblem } from '../questions/wording/describe-problem.ts';
import { namesOf, runExample } from './example.ts';
import { refuse, type TagProps } from './tag.ts';

export interface CalcProps extends TagProps {
  /** FILE/NAME, for the key NAME of content/designs/FILE.yaml. */
  design: string;
  /** The baseline of a speed-up. */
  over?: string;
  find?: string;
  unit?: string;
  instructions?: string | number;
  /** Its run on each design's machine gives that design's instructions and CPI. */
  program?: string;
  digits?: string | number;
}

export const CALC_ATTRIBUTES = ['design', 'over', 'find', 'unit', 'instructions', 'program', 'digits'];

const DESIGNS = import.meta.glob<string>('/content/designs/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function designOf({ at, program, instructions }: CalcProps, path: string, set: IsaChoice): object {
  const [stem, name] = path.split('/');
  const file = `content/designs/${stem}.yaml`;
  const text = DESIGNS[`/${file}`] ?? refuse(at, `there is no ${file}.`);
  const designs: Record<string, { machine?: unknown }> = parse(text, { merge: true });
  const design = designs[namesOf(at, 'design', [name], Object.keys(designs))[0]];
  if (program === undefined)
    return instructions === undefined ? design : { ...design, instructions: Number(instructions) };
  const { machine } = design;
  if (typeof machine !== 'string') refuse(at, `to run a program, ${path} needs a preset as its machine.`);
  const result = runExample(at, { program, machine }, set).run.result();
  return { ...design, instructions: result.instructions, cpi: result.cycles / result.instructions };
}

/** The number that a `Calc` tag stands for. It is the answer to a `performance` question on its designs. */
export function calculate(props: CalcProps, set: IsaChoice): string {
  const { at, design, over, unit, digits, find = over === undefined ? 'cpi' : 'speedup' } = props;
  if (digits !== undefined && !/^\d$/.test(`${digits}`)) refuse(at, 'digits is a number from 0 to 9.');
  const fail = (problems: readonly Problem[]): never =>
    refuse(at, ...problems.map((problem) => `${design}: ${describeProblem(problem, 'en')}`));
  const { entry, problems } = parseEntry({
    id: 'calc',
    kind: 'performance',
    prompt: design,
    find,
    unit,
    design: designOf(props, design, set),
    against: over === undefined ? undefined : designOf(props, over, set),
  });
  const question = (entry?.versions[set] ?? fail(problems)) as Question<'performance'>;
  try {
    const key = String(solver.solve(question).key);
    // Unlike `toFixed`, this rounds the decimal digits, so that 1.415 becomes 1.42.
    const places = { minimumFractionDigits: Number(digits), maximumFractionDigits: Number(digits) };
    return digits === undefined ? key : Number(key).toLocaleString('en', { ...places, useGrouping: false });
  } catch (error) {
    if (error instanceof Unsolvable) fail(error.problems);
    throw error;
  }
}
