import type { KindName, Question } from '../kinds/registry.ts';
import type { Difficulty, Family, Topic } from '../model/question.ts';
import { Random } from '../solving/random.ts';
import { control, prediction } from './branches.ts';
import { performance } from './calculations.ts';
import { forwarding, hazards } from './data-hazards.ts';
import { exceptions, pipelining, singleCycle } from './datapaths.ts';
import type { Recipes } from './recipe.ts';

const RECIPES = {
  'single-cycle': singleCycle,
  pipelining,
  hazards,
  forwarding,
  control,
  prediction,
  exceptions,
  performance,
} satisfies Partial<Record<Topic, Recipes>>;

export type GeneratedTopic = keyof typeof RECIPES;
export const GENERATED_TOPICS = Object.keys(RECIPES) as GeneratedTopic[];
export const kindsFor = (topic: GeneratedTopic): KindName[] => Object.keys(RECIPES[topic]) as KindName[];

export interface Order {
  readonly topic: GeneratedTopic;
  readonly difficulty: Difficulty;
  readonly family: Family;
  readonly seed: string | number;
  /** One of `kindsFor(topic)`. Without it, or with another, the seed picks one. */
  readonly kind?: KindName;
}

function sourceOf(lines: readonly string[], family: Family): string {
  const indent = lines.some((line) => line.endsWith(':')) ? '      ' : '';
  const text = lines
    .map((line) => (line.endsWith(':') ? line.padEnd(indent.length) : `${indent}${line}\n`))
    .join('');
  const joined = text.replaceAll(/(?<=^\w+: +) {6}/gm, '');
  return family === 'mips' ? joined : joined.replaceAll('$', '');
}

/** The same order always gives the same question, and the same one in both instruction sets. */
export function generate({ topic, difficulty, family, seed, kind: wanted }: Order): Question {
  const random = new Random(`${topic} ${difficulty} ${seed}`);
  const picked = random.pick(kindsFor(topic));
  const kind = kindsFor(topic).find((known) => known === wanted) ?? picked;
  const recipe = RECIPES[topic][kind] as NonNullable<Recipes[KindName]>;
  const { lines, ...draft } = recipe(random, difficulty, (...levels) => random.pick(levels[difficulty - 1]));
  return {
    ...draft,
    ...(lines && { program: sourceOf(lines, family) }),
    id: `${topic}-${difficulty}-${random.between(0, 2 ** 30).toString(36)}`,
    kind,
    isa: family === 'mips' ? 'mips32' : 'rv32',
    topic,
    difficulty,
  } as Question;
}
