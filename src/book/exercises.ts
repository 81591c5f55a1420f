import { getCollection } from 'astro:content';
import { readdirSync, readFileSync } from 'node:fs';
import { nearest } from '../../sim-core/assembler/diagnostics/nearest.ts';
import type { Locale } from '../locales/index.ts';
import { checkChapter } from '../questions/verifying/chapter.ts';
import { describeProblem } from '../questions/wording/describe-problem.ts';
import type { Exercise } from '../questions/grading/exercise.ts';
import type { Family } from '../questions/model/question.ts';
import { refuse } from './tag.ts';

const FOLDER = 'content/exercises';

interface Version {
  readonly file: string;
  readonly family: Family;
  readonly exercise: Exercise;
}

/** By the file's text, so that `npm run dev` shows an edit and solves only what has changed. */
const solved = new Map<string, readonly Version[]>();

/** Solves a file's exercises, or fails the build at each wrong answer, missing translation or missing instruction set. */
function versionsIn(file: string): readonly Version[] {
  const text = readFileSync(file, 'utf8');
  const known = solved.get(text);
  if (known) return known;
  const { versions, problems } = checkChapter(text);
  const complaints = problems.map(
    (problem) => `${file}:${problem.line}:${problem.column}: ${describeProblem(problem, 'en')}`,
  );
  if (complaints.length > 0) throw new Error(complaints.join('\n'));
  const found = versions.flatMap(({ family, exercise }) => (exercise ? [{ file, family, exercise }] : []));
  solved.set(text, found);
  return found;
}

/** An exercise in each instruction set that it is written for. */
export function findExercise(at: string, id: string): Version[] {
  const all = readdirSync(FOLDER).flatMap((name) =>
    name.endsWith('.yaml') ? versionsIn(`${FOLDER}/${name}`) : [],
  );
  const versions = all.filter(({ exercise }) => exercise.question.id === id);
  const files = [...new Set(versions.map(({ file }) => file))];
  if (files.length > 1) refuse(at, `the exercise "${id}" is in ${files.join(' and ')}.`);
  if (files.length === 1) return versions;
  const ids = all.map(({ exercise }) => exercise.question.id);
  const near = nearest(id, ids);
  return refuse(at, `there is no exercise "${id}" in ${FOLDER}.${near ? ` Did you mean "${near}"?` : ''}`);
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
