import { findSpec } from '../isa/lookup/decode.ts';
import type { Assembly } from './assembly.ts';
import { refuse, startOf } from './diagnostics/diagnostic.ts';
import { nearest } from './diagnostics/nearest.ts';
import type { Program } from '../records/program.ts';

/** Where a linker or SPIM would start a program, in order of preference. */
const START_LABELS = ['_start', '__start', 'main'];

const isInstruction = ({ text }: Program, at: number): boolean =>
  at % 4 === 0 && text.some(({ address, words }) => at >= address && at < address + 4 * words.length);

/** The program, set to start at a label or an address in its text. */
export function startingAt(program: Program, name: string | undefined, file: string): Program {
  if (name === undefined) return program;
  const { symbols } = program;
  const entry = symbols.get(name) ?? (/^\d/.test(name) ? Number(name) : NaN);
  if (isInstruction(program, entry)) return { ...program, entry };
  const labels = [...symbols]
    .filter(([, address]) => isInstruction(program, address))
    .map(([label]) => label);
  refuse(startOf(file), { code: 'unknown-entry', name, suggestion: nearest(name, labels) });
}

const returnsBefore = ({ isa, entry, text }: Program, end: number): boolean =>
  text.some(({ address, words }) =>
    words.some((word, i) => {
      const at = address + 4 * i;
      return at >= entry && at < end && findSpec(isa, word | 0)?.kind === 'jump-register';
    }),
  );

/**
 * For a program whose entry is not named. It starts at its first instruction, unless a compiler put a function
 * there. One that was written by hand to start further on is run as MARS would run it, with a warning.
 */
export function startingUnasked(program: Program, assembly: Assembly, file: string): Program {
  const { entry, symbols } = program;
  const name = START_LABELS.find((label) => isInstruction(program, symbols.get(label) ?? NaN));
  const start = symbols.get(name ?? '');
  if (name === undefined || start === undefined || start === entry) return program;
  if (assembly.compiledFunctions.some((label) => symbols.get(label) === entry))
    return { ...program, entry: start };
  if (!assembly.symbols.isUsed(name) && returnsBefore(program, start))
    assembly.report.warn(startOf(file), { code: 'start-not-entry', name });
  return program;
}
