import { assemble } from '../../../sim-core/assembler/assemble.ts';
import type { Machine } from '../../../sim-core/machine/settings.ts';
import { PROCESSORS } from '../../../sim-core/run/processors.ts';
import { describeDiagnostic } from '../../messages/assembler/index.ts';
import type { Locale } from '../../messages/locale.ts';
import type { Assembled, RunRequest } from './prepare.ts';

/** The assembler itself, for a page that can afford to load it at once. */
export function assembleSource({ source, isa }: RunRequest, machine: Machine, locale: Locale): Assembled {
  const assembled = assemble(source, { isa, machine });
  const remarks = assembled.diagnostics.map((diagnostic) => {
    const { severity, line, column, length } = diagnostic;
    return { severity, line, column, length, message: describeDiagnostic(diagnostic, locale) };
  });
  return { program: assembled.ok ? assembled.program : undefined, remarks, processors: PROCESSORS };
}
