import { getCollection } from 'astro:content';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { nearest } from '../../sim-core/assembler/nearest.ts';
import type { Exercise } from '../exercises/exercise.ts';
import { type Entry, type Family, versionFor } from '../exercises/question.ts';
import { type QuizReading, readQuiz } from '../exercises/schema/quiz.ts';
import type { Located } from '../exercises/schema/yaml.ts';
import { verify } from '../exercises/verify.ts';
import { describeProblem } from '../messages/exercises/problems/index.ts';
import type { Locale } from '../messages/locale.ts';
import { refuse } from './tag.ts';

const FOLDER = 'content/exercises';

interface Source {
  readonly file: string;
  readonly reading: QuizReading;
  readonly entry: Entry;
}

const readings = new Map<string, QuizReading>();
const solved = new WeakMap<object, Exercise>();

function failAt(file: string, problems: readonly Located[]): never {
  throw new Error(
    problems
      .map((problem) => `${file}:${problem.line}:${problem.column}: ${describeProblem(problem, 'en')}`)
      .join('\n'),
  );
}

/** Files are read again each time, so that `npm run dev` shows an edit, but parsed only if they have changed. */
function allReadings(): { file: string; reading: QuizReading }[] {
  return (existsSync(FOLDER) ? readdirSync(FOLDER) : [])
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => {
      const file = `${FOLDER}/${name}`;
      const text = readFileSync(file, 'utf8');
      const reading = readings.get(text) ?? readQuiz(text);
      readings.set(text, reading);
      if (reading.problems.length > 0) failAt(file, reading.problems);
      return { file, reading };
    });
}

export function findExercise(at: string, id: string): Source {
  const sources = allReadings().flatMap(
    ({ file, reading }) => reading.quiz?.questions.map((entry) => ({ file, reading, entry })) ?? [],
  );
  const [found, second] = sources.filter(({ entry }) => entry.id === id);
  if (second) refuse(at, `the exercise "${id}" is in both ${found.file} and ${second.file}.`);
  const near = found
    ? undefined
    : nearest(
        id,
        sources.map(({ entry }) => entry.id),
      );
  return (
    found ?? refuse(at, `there is no exercise "${id}" in ${FOLDER}.${near ? ` Did you mean "${near}"?` : ''}`)
  );
}

/** Solves an exercise, or fails the build at the line of whatever is wrong with it. */
export function solveExercise({ file, reading, entry }: Source, family: Family): Exercise {
  const question = versionFor(entry, family);
  const known = solved.get(question);
  if (known) return known;
  const { exercise, problems } = verify(question);
  if (!exercise || problems.length > 0)
    failAt(
      file,
      problems.map((problem) => reading.locate(entry.id, problem, family)),
    );
  solved.set(question, exercise);
  return exercise;
}

/** The ids of a page's exercises, in order. */
export const exercisesIn = (body = ''): string[] =>
  [...body.matchAll(/<Exercise\s+id="([^"]+)"/g)].map(([, id]) => id);

/** Such as "4.2": the chapter, and the exercise's place in it. */
export async function numberOf(
  id: string,
  { locale, name }: { locale: Locale; name: string },
): Promise<string> {
  const [page] = await getCollection('docs', (entry) => entry.id === `${locale}/${name}`);
  const place = exercisesIn(page?.body).indexOf(id) + 1;
  return page?.data.chapter ? `${page.data.chapter}.${place}` : `${place || ''}`;
}
