import { z } from 'zod';
import { nearest } from '../../sim-core/assembler/diagnostics/nearest.ts';
import { parseWith } from '../questions/files/issues.ts';
import { parseEntry } from '../questions/files/read.ts';
import { generate, kindsFor } from '../questions/generators/generate.ts';
import { solverOf } from '../questions/kinds/registry.ts';
import { notOneOf, type Problem } from '../questions/model/problems.ts';
import { FAMILIES, type Written } from '../questions/model/question.ts';
import { Random } from '../questions/solving/random.ts';
import { combinations, type Filler, labelOf } from './parameters.ts';
import { CannotVary, type QuizProblem } from './problems.ts';
import { sampleOf, type Variant } from './quiz.ts';
import { DEFAULT_VARIANTS, type fileSchema, generatedSchema, varying } from './schema.ts';
import { solve } from './solve.ts';

type File = z.output<typeof fileSchema>;

/** A source with few forms repeats itself, so drawing ends after this many tries for each variant wanted. */
const TRIES = 4;
/** Programs that differ often have the same answer, so a few variants are chosen from among more. */
const CANDIDATES = { each: 6, most: 120 };
const varyingSchema = z.strictObject(varying);

function parsed<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = parseWith(schema, value);
  if (result.ok) return result.value;
  throw new CannotVary(...result.problems);
}

function distinctDraws<T>(count: number, draw: (attempt: number) => T): T[] {
  const drawn = new Map<string, T>();
  for (let attempt = 0; drawn.size < count && attempt < TRIES * count; attempt++) {
    const one = draw(attempt);
    drawn.set(JSON.stringify(one), one);
  }
  return [...drawn.values()];
}

/** One with each answer, then a second with each, and so on. */
function withAnswersSpread(candidates: readonly Variant[], count: number): Variant[] {
  const seen = new Map<string, number>();
  return candidates
    .map((variant) => {
      const { value } = solve(variant, 'mips');
      const repeats = seen.get(value) ?? 0;
      seen.set(value, repeats + 1);
      return { variant, repeats };
    })
    .sort((a, b) => a.repeats - b.repeats)
    .slice(0, count)
    .map(({ variant }) => variant);
}

function generated(written: Written, file: File): Variant[] {
  const { generate: order, variants, isa = file.isa, ...own } = parsed(generatedSchema, written);
  const { topic, difficulty = 2 } = order;
  const valid = kindsFor(topic);
  const value = order.kind ?? valid[0];
  const kind = valid.find((known) => known === value);
  if (!kind) throw new CannotVary(notOneOf(value, valid, ['generate', 'kind']));
  const families = FAMILIES.filter(
    (family) => isa === undefined || isa.startsWith('mips') === (family === 'mips'),
  );
  const draw = (attempt: number): Variant => {
    const seed = `${file.seed ?? ''} ${own.id} ${attempt}`;
    const versions = families.map((family) => [
      family,
      { ...generate({ topic, difficulty, kind, family, seed }), ...own, ...(isa === 'rv64' && { isa }) },
    ]);
    return { id: own.id, pinned: isa !== undefined, label: '', versions: Object.fromEntries(versions) };
  };
  const count = variants ?? file.variants ?? DEFAULT_VARIANTS;
  const candidates = Math.min(CANDIDATES.each * count, CANDIDATES.most);
  return candidates > count && solverOf(kind).gives === 'facts'
    ? withAnswersSpread(distinctDraws(candidates, draw), count)
    : distinctDraws(count, draw);
}

/** The schema of a kind does not know the keys of variants, which may be what a misspelt key means. */
function withVaryingKeys(problem: Problem): Problem {
  if (problem.code !== 'unknown-key' || problem.path.length > 1) return problem;
  const valid = [...problem.valid, ...Object.keys(varying)];
  return { ...problem, valid, nearest: nearest(problem.name, valid) };
}

function authored(written: Written, file: File, filler: Filler): Variant[] {
  const { variants, parameters, shuffle, ...template } = written;
  const given = parsed(varyingSchema, { variants, parameters, shuffle });
  const count = given.variants ?? file.variants ?? DEFAULT_VARIANTS;
  const random = new Random(`${file.seed ?? ''} ${template.id}`);
  const filled = combinations(given.parameters ?? {}, count, random).map((values) => ({
    label: labelOf(values),
    raw: given.parameters ? filler.fill(template, values) : template,
  }));
  const forms = !given.shuffle
    ? filled
    : distinctDraws(count, (attempt) => {
        const { label, raw } = filled[attempt % filled.length];
        filler.spend(JSON.stringify(raw).length);
        return {
          label,
          raw: Array.isArray(raw.options) ? { ...raw, options: random.shuffled(raw.options) } : raw,
        };
      });

  const made = forms.map(({ label, raw }, i): Variant => {
    const { entry, problems } = parseEntry(raw, file);
    if (entry) return { ...entry, label };
    const variant =
      label && problems.every(({ code }) => !code.endsWith('-key')) ? { number: i + 1, label } : undefined;
    throw new CannotVary(
      ...problems.map((problem): QuizProblem => ({ ...withVaryingKeys(problem), variant })),
    );
  });
  const samples = made.flatMap(({ versions }) => Object.values(versions));
  const first = sampleOf({ id: made[0].id, variants: made });
  for (const name of ['id', 'kind', 'points'] as const)
    if (samples.some((sample) => sample[name] !== first[name]))
      throw new CannotVary({ code: 'must-not-vary', name, path: [name] });
  return made;
}

/** All variants of a question as it stands in a file. Throws `CannotVary`. */
export function variantsOf(written: Written, file: File, filler: Filler): Variant[] {
  const isGenerated =
    'generate' in written ||
    (!('kind' in written) && Object.keys(written).some((key) => nearest(key, ['generate'])));
  return isGenerated ? generated(written, file) : authored(written, file, filler);
}
