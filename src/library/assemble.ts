import { build, builds } from './build.ts';
import type { AssembleOptions, Program, Source } from './types.ts';

/** Assembles a source, or throws a `FivestageError` that lists all of its errors. */
export function assemble(source: Source, options: AssembleOptions = {}): Program {
  const built = build(source, options);
  const { isa, entry, text, data, symbols } = built.program;
  const program: Program = {
    isa,
    entry,
    text: text.map(({ address, words }) => ({ address, words })),
    data,
    symbols,
    warnings: built.warnings,
  };
  builds.set(program, built);
  return program;
}
