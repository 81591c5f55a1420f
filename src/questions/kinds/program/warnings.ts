// Ways in which the tests of a programming question let a wrong answer through.
import { detectIsa } from '../../../../sim-core/assembler/detect.ts';
import { mnemonicsOf } from '../../../../sim-core/assembler/mnemonics.ts';
import { nearest } from '../../../../sim-core/assembler/diagnostics/nearest.ts';
import { endOfText, type Program } from '../../../../sim-core/records/program.ts';
import { ISA_NAMES } from '../../../../sim-core/isa/instruction.ts';
import { findRegister } from '../../../../sim-core/isa/lookup/registers.ts';
import type { Problem } from '../../model/problems.ts';
import type { Written } from '../../model/question.ts';
import { warnIf, type Warning } from '../../model/warnings.ts';
import type { Question, Test } from './schema.ts';

const MAX_SPACE = 16_384;

/** Code that does nothing, but has the solution's labels, with room for what the tests put there. */
export function emptyLike({ solution }: Question, { symbols, text, data }: Program): string {
  const labels = [...symbols]
    .filter(([label]) => solution.includes(`${label}:`))
    .sort(([, a], [, b]) => a - b);
  const isCode = (at: number): boolean =>
    text.some((segment) => at >= segment.address && at <= endOfText(segment));
  const stored = labels.filter(
    ([, at]) =>
      !isCode(at) || data.some(({ address, bytes }) => at >= address && at < address + bytes.length),
  );
  const spaces = stored.map(
    ([label, at], i) => `${label}: .space ${Math.min((stored[i + 1]?.[1] ?? Infinity) - at, MAX_SPACE)}\n`,
  );
  const places = labels.filter((label) => !stored.includes(label)).map(([label]) => `${label}:\n`);
  return `${stored.length > 0 ? `.data\n.align 2\n${spaces.join('')}.text\n` : ''}${places.join('')}nop`;
}

/** Whether the tests give inputs, and yet the results that are shown are all that any test expects. */
export function expectsConstants(question: Question): boolean {
  const { isa, tests } = question;
  const canonical = (value: string | number): string =>
    `${Number.isNaN(Number(value)) ? value : Number(value)}`;
  const resultsOf = ({ expect: { registers = {}, memory = {}, output } }: Test): string[][] => [
    ...Object.entries(registers).map(([name, value]) => [`${findRegister(isa, name)}`, canonical(value)]),
    ...Object.entries(memory).map(([at, values]) => [
      `at ${canonical(at)}`,
      [values].flat().map(canonical).join(),
    ]),
    ...(output === undefined ? [] : [['output', output.trimEnd()]]),
  ];
  const known = new Map(
    tests
      .filter(({ hidden }, i) => !hidden || i === 0)
      .flatMap(resultsOf)
      .map(([place, value]) => [place, value]),
  );
  const hasInputs = [question, ...tests].some(({ registers, memory, input }) => registers ?? memory ?? input);
  return hasInputs && tests.flatMap(resultsOf).every(([place, value]) => known.get(place) === value);
}

export function unknownNames({ isa, forbid = [] }: Question): Problem[] {
  // One list often serves both instruction sets.
  return forbid.flatMap((name, i): Problem[] =>
    ISA_NAMES.some((one) => mnemonicsOf(one).has(name.toLowerCase()))
      ? []
      : [
          {
            code: 'unknown-instruction',
            name,
            nearest: nearest(name, mnemonicsOf(isa).keys()),
            path: ['forbid', i],
          },
        ],
  );
}

/** One `forbid` often serves both instruction sets, so a name from the other is a slip only in a question that has just one. */
export function foreignNames({ forbid, solution }: Written, pinned: unknown): Warning[] {
  if (!Array.isArray(forbid) || (typeof pinned !== 'string' && typeof solution !== 'string')) return [];
  const isMips = `${pinned ?? detectIsa(`${solution}`)}`.startsWith('mips');
  const [own, other] = (isMips ? (['mips32', 'rv64'] as const) : (['rv64', 'mips32'] as const)).map(
    mnemonicsOf,
  );
  return forbid
    .map((name) => `${name}`.toLowerCase())
    .flatMap((name, i) =>
      warnIf(!own.has(name) && other.has(name), { code: 'foreign-instruction', name, path: ['forbid', i] }),
    );
}
