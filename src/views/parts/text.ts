import type { Program } from '../../../sim-core/assembler/program.ts';
import { Code } from '../../../sim-core/state/code.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';
import { PLATFORMS } from '../../../sim-core/state/platforms/platforms.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';

/** A program's text as a machine decodes it, with the meanings that its platform gives. */
export const codeOf = (program: Program, machine: Machine): Code =>
  new Code(program, machine, PLATFORMS[machine.platform].wiring(program));

/** The words of the text that are instructions, in order. */
export const instructionsIn = (code: Code): Decoded[] =>
  Array.from({ length: code.size }, (_, index) => code.byIndex(index)).filter(({ fault }) => fault === null);
