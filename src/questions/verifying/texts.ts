import { type Question, solverOf } from '../kinds/registry.ts';
import type { Path } from '../model/problems.ts';
import type { Text } from '../model/question.ts';

/** Every text of a question that a student may read. */
export function textsOf(question: Question): [Path, Text][] {
  const texts: [Path, Text | undefined][] = [
    [['title'], question.title],
    [['prompt'], question.prompt],
    [['explanation'], question.explanation],
    ...(question.hints ?? []).map((hint, i): [Path, Text] => [['hints', i], hint]),
    ...(solverOf(question.kind).textsOf?.(question) ?? []),
  ];
  return texts.filter((entry): entry is [Path, Text] => entry[1] !== undefined);
}
