import type { Progress } from '../progress/progress.ts';

/** The estimated chance of a wrong answer. An untried topic stands at a half, and none ever drops out. */
function weaknessIn({ topics }: Progress, topic: string): number {
  const { right, wrong } = topics[topic] ?? { right: 0, wrong: 0 };
  return (wrong + 1) / (right + wrong + 2);
}

/** Picks by the square of the weakness, so that a topic that goes badly comes up clearly more. `roll` is in [0, 1). */
export function pickTopic<Topic extends string>(
  topics: readonly Topic[],
  progress: Progress,
  roll: number,
): Topic {
  const weights = topics.map((topic) => weaknessIn(progress, topic) ** 2);
  let left = roll * weights.reduce((sum, weight) => sum + weight, 0);
  return topics.find((_, i) => (left -= weights[i]) < 0) ?? topics[topics.length - 1];
}
