import { findRegister } from '../../sim-core/isa/lookup/registers.ts';
import type { RunResult } from '../../sim-core/records/result.ts';
import { measureOf, needsBaseline } from '../questions/solving/measures.ts';
import { MEASURES } from '../questions/model/question.ts';
import type { IsaChoice } from '../notebook/storage/preferences.ts';
import { type Example, type ExampleProps, namesOf, runExample } from './example.ts';
import { refuse, type TagProps } from './tag.ts';

export interface CountProps extends ExampleProps, TagProps {
  measure?: string;
  /** The value of a register at the end, in place of a measure. */
  register?: string;
  /** A second run, on another machine, of another program, or both. Its value is subtracted or divided by. */
  minus?: string;
  minusProgram?: string;
  over?: string;
  overProgram?: string;
  /** Places after the point. By default a whole number has none, and any other has two. */
  digits?: string | number;
}

export const COUNT_ATTRIBUTES = [
  'measure',
  'register',
  'minus',
  'minusProgram',
  'over',
  'overProgram',
  'digits',
];

/** Every number of a result, by its name there, such as `overlapped` or `lost.data`. */
function totalsOf(result: RunResult): Record<string, number> {
  const { lost, branches, predictions, classes } = result;
  const groups = Object.entries({ lost, branches, predictions, classes }).flatMap(([group, totals]) =>
    Object.entries(totals).map(([name, total]) => [`${group}.${name}`, total]),
  );
  return Object.fromEntries([
    ...Object.entries(result).filter(([, total]) => typeof total === 'number'),
    ...groups,
  ]);
}

/** The measures of exercises that one run has. */
const SHARED = MEASURES.filter((measure) => !needsBaseline(measure));

function valueOf({ at, measure = 'cycles', register }: CountProps, { request, run }: Example): number {
  if (register !== undefined) {
    const cell =
      findRegister(request.isa, register) ?? refuse(at, `${request.isa} has no register "${register}".`);
    return run.stateAt(run.cycle).registers[cell] | 0;
  }
  const result = run.result();
  const totals = totalsOf(result);
  const [name] = namesOf(at, 'measure', [measure], [...new Set([...SHARED, ...Object.keys(totals)])]);
  const shared = SHARED.find((candidate) => candidate === name);
  return shared ? measureOf(shared, { result, run }) : totals[name];
}

/** The number that a `Count` tag stands for, as it is printed. */
export function countOf(props: CountProps, set: IsaChoice, files?: Record<string, string>): string {
  const of = (machine = props.machine, program = props.program): number =>
    valueOf(props, runExample(props.at, { ...props, machine, program }, set, files));
  let value = of();
  if (props.minus ?? props.minusProgram) value -= of(props.minus, props.minusProgram);
  if (props.over ?? props.overProgram) value /= of(props.over, props.overProgram);
  if (!Number.isFinite(value)) refuse(props.at, 'this divides by zero.');
  const digits = Number(props.digits ?? (Number.isInteger(value) ? 0 : 2));
  return value.toFixed(digits).replace('-', '−');
}
