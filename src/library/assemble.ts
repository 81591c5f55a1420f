import { assemble as assembleFiles } from '../../sim-core/assembler/assemble.ts';
import type { Program } from '../../sim-core/assembler/program.ts';
import { ISA_NAMES, type IsaName } from '../../sim-core/isa/instruction.ts';
import { resolveMachine } from '../../sim-core/machine/resolve.ts';
import type { Machine, MachineSpec } from '../../sim-core/machine/settings.ts';
import { describeDiagnostic } from '../messages/assembler/index.ts';
import { describeMachineProblem } from '../messages/run/index.ts';
import { FivestageError } from './error.ts';

/** The text of one file, or several files that share their `.globl` symbols. `.include` is refused. */
export type Source = string | readonly { readonly name: string; readonly text: string }[];

export interface AssembleOptions {
  /** Told from the source if it is left out. */
  readonly isa?: IsaName;
  /** The platform decides the addresses, and a delay slot changes some expansions. */
  readonly machine?: MachineSpec;
  /** The label at which execution starts, in place of the first instruction. */
  readonly entry?: string;
}

/** What each program was made from, so that it can be assembled again for a machine that needs other words. */
export const recipes = new WeakMap<
  Program,
  { readonly source: Source; readonly entry: string | undefined; readonly machine: Machine }
>();

export function machineFrom(spec: MachineSpec | undefined, isa: IsaName | undefined): Machine {
  const resolution = resolveMachine(spec, isa);
  if (resolution.ok) return resolution.machine;
  throw new FivestageError(
    resolution.problems.map((problem) => ({
      code: problem.code,
      message: describeMachineProblem(problem, 'en'),
    })),
  );
}

/** Assembles a source, or throws a `FivestageError` that lists all of its errors. */
export function assemble(source: Source, { isa, machine: spec, entry }: AssembleOptions = {}): Program {
  if (typeof source !== 'string' && !Array.isArray(source))
    throw new TypeError('A source is a string, or a list of { name, text }.');
  if (isa !== undefined && !ISA_NAMES.includes(isa)) {
    throw new FivestageError([
      {
        code: 'unknown-isa',
        message: `There is no instruction set "${isa}". They are: ${ISA_NAMES.join(', ')}.`,
      },
    ]);
  }
  const machine = machineFrom(spec, isa);
  const result = assembleFiles(source, { isa, machine, entry });
  if (!result.ok) {
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
    throw new FivestageError(
      errors.map((error) => ({
        code: error.code,
        message: describeDiagnostic(error, 'en'),
        file: error.file,
        line: error.line,
        column: error.column,
      })),
    );
  }
  recipes.set(result.program, { source, entry, machine });
  return result.program;
}
