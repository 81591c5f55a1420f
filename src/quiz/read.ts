import { decodeText } from '../../sim-core/assembler/files/text.ts';
import { openFile } from '../questions/files/read.ts';
import { MAX_FILE_LENGTH } from '../questions/files/yaml.ts';
import type { Problem } from '../questions/model/problems.ts';
import { FAMILIES, type Family } from '../questions/model/question.ts';
import { MAX_QUIZ_BYTES } from './files.ts';
import { Filler } from './parameters.ts';
import { CannotVary, firstOfEach, type PlacedProblem, type QuizProblem } from './problems.ts';
import type { Item, VariedQuiz } from './quiz.ts';
import { fileSchema, MAX_VARIANTS_IN_ALL } from './schema.ts';
import { variantsOf } from './variants.ts';
import { versionOf } from './version.ts';

export interface QuizFile {
  /** With the questions that are well formed. Undefined if the file as a whole is not. */
  readonly quiz: VariedQuiz | undefined;
  readonly problems: readonly PlacedProblem[];
  readonly warnings: readonly PlacedProblem[];
  /** Finds the line of a problem whose path starts at the question with this id. */
  place(id: string, problem: QuizProblem): PlacedProblem;
}

/** A question that is written in one set decides for the whole quiz, unless `isa` makes it a deliberate exception. */
function familiesOf(items: readonly Item[]): readonly Family[] {
  const all = items.map(({ variants }) => variants[0]);
  const single = all.filter(({ versions }) => !versions.mips || !versions.riscv);
  const differs = all.some(
    ({ versions: { mips, riscv } }) =>
      mips && riscv && JSON.stringify({ ...mips, isa: 0 }) !== JSON.stringify({ ...riscv, isa: 0 }),
  );
  const decisive = single.find(({ pinned }) => !pinned);
  if (differs && !decisive) return FAMILIES;
  return [(decisive ?? single.at(0))?.versions.riscv ? 'riscv' : 'mips'];
}

const refused = (problems: readonly PlacedProblem[]): QuizFile => ({
  quiz: undefined,
  problems,
  warnings: [],
  place: (_, problem) => ({ ...problem, line: 1, column: 1 }),
});

/** Reads a quiz in any encoding and makes its variants. `verifyQuiz` checks their answers. */
export function readQuizFile(source: Uint8Array | string): QuizFile {
  if (source.length > MAX_QUIZ_BYTES)
    return refused([{ code: 'too-large', limit: MAX_FILE_LENGTH, path: [], line: 1, column: 1 }]);
  const opened = openFile(typeof source === 'string' ? source : decodeText(source), fileSchema);
  const { file, warnings } = opened;
  if (!file) return refused(opened.problems);

  const at = (index: number, problem: QuizProblem): PlacedProblem =>
    // Only the path is read of a problem that is not known there.
    opened.at(index, problem as Problem, problem.family);
  const indices = new Map<string, number>();
  const items: Item[] = [];
  const problems: PlacedProblem[] = [];
  const filler = new Filler();
  let total = 0;
  for (const [index, written] of file.questions.entries()) {
    try {
      const variants = variantsOf(written, file, filler);
      const [{ id }] = variants;
      if (indices.has(id)) throw new CannotVary({ code: 'duplicate-id', id, path: ['id'] });
      total += variants.length;
      if (total > MAX_VARIANTS_IN_ALL)
        return refused([at(index, { code: 'too-many-variants', limit: MAX_VARIANTS_IN_ALL, path: [] })]);
      indices.set(id, index);
      items.push({ id, variants });
    } catch (error) {
      if (!(error instanceof CannotVary)) throw error;
      const found = error.problems.map((problem) => at(index, problem));
      if (found[0].code === 'variants-too-large') return refused(found);
      problems.push(...found);
    }
  }

  const { title, description } = file;
  const content = { title, description, seed: `${file.seed ?? ''}`, items };
  return {
    quiz: { ...content, version: versionOf(content), families: familiesOf(items) },
    problems: firstOfEach(problems),
    warnings,
    place: (id, problem) => at(indices.get(id) ?? -1, problem),
  };
}
