import type { Subject } from '../../../lab/generator/cases.ts';
import { FAILED, type GeneratorProblem, PASSED } from '../../../lab/generator/generate.ts';
import type { ByCode } from '../../phrasing/by-code.ts';
import { grouped } from '../../phrasing/numbers.ts';
import { codes } from '../../phrasing/source-text.ts';
import { plural } from '../plural.ts';

const OPERAND = { a: 'first', b: 'second' };
const use = (consumer: string, input: 'a' | 'b'): string => `the ${OPERAND[input]} source of ${consumer}`;

const subjects: ByCode<Subject> = {
  pair: ({ producer, consumer, input, distance }) =>
    `${producer} to ${use(consumer, input)}, distance ${distance}`,
  younger: ({ consumer, input, distance }) =>
    `two writes, of which the younger must reach ${use(consumer, input)}, distance ${distance}`,
  zero: ({ consumer, input, distance }) =>
    `a write to register 0 must not reach ${use(consumer, input)}, distance ${distance}`,
  'non-writer': ({ consumer, input, distance }) =>
    `a store's address must not reach ${use(consumer, input)}, distance ${distance}`,
  shadow: ({ transfer }) => `${transfer} is taken, and what was fetched behind it has no effect`,
  'fall-through': ({ transfer }) => `${transfer} is not taken`,
  immediate: ({ distance }) => `a forwarded value must not replace an immediate, distance ${distance}`,
  meaning: ({ name }) => `${name} by itself`,
  stall: () => 'a load-use stall neither repeats nor loses an instruction',
  loop: () => 'a branch backwards',
};

const problems: ByCode<GeneratorProblem> = {
  'unknown-instruction': ({ name, isa, suggestion }) =>
    `\`${name}\` is not a machine instruction of ${isa}.${suggestion ? ` Did you mean \`${suggestion}\`?` : ''}`,
  'needs-one-of': ({ purpose, names }) =>
    `The tests need one of ${codes(names)} to ${purpose === 'constants' ? 'load constants' : 'check their results'}.`,
};

export const labTests = {
  subjects,
  problems,
  heading: (
    part: number,
    parts: number,
    number: string,
    verdict: string,
    delaySlot: boolean,
  ): readonly string[] => [
    `Pipeline test ${part} of ${parts}, for a CPU ${delaySlot ? 'with' : 'without'} a delay slot.`,
    `It ends in a loop. Then ${verdict} is ${PASSED} if every case has passed.`,
    `Otherwise ${verdict} is ${FAILED}, and ${number} is the number of the case that failed.`,
  ],
  summary: (cases: number, programs: number): string =>
    `${grouped(cases)} cases in ${programs} ${plural(programs, 'program')}.`,
  unused: (names: readonly string[]): string => `No case can check ${codes(names)}.`,
  impossible: (count: number, examples: readonly string[]): string =>
    `${count} pairs have no case, because these instructions cannot make the produced value matter: ${examples.join('; ')}${count > examples.length ? '; …' : '.'}`,
};
