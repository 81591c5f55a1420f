import { GENERATED_TOPICS, type Order } from '../../generators/generate.ts';

export type Draw = Omit<Order, 'family' | 'kind'>;

/** A question is named in the page's fragment, so that it survives a reload and can be shared. */
export const fragmentOf = ({ topic, difficulty, seed }: Draw): string => `#v1/${topic}/${difficulty}/${seed}`;

export function drawIn(fragment: string): Draw | undefined {
  const [, name, level, seed] = /^#v1\/([\w-]+)\/([123])\/(\w{1,16})$/.exec(fragment) ?? [];
  const topic = GENERATED_TOPICS.find((known) => known === name);
  return topic && { topic, difficulty: Number(level) as Draw['difficulty'], seed };
}
