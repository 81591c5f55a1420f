import { assemble, type AssembleResult, type Diagnostic } from '../../../sim-core/assembler/assemble.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import { MODELS } from '../../../sim-core/run/models.ts';
import { describeDiagnostic } from '../../locales/describe/diagnostic.ts';
import type { Locale } from '../../locales/index.ts';
import type { Remark } from '../editor/remark.ts';
import type { Assembled, RunRequest } from './prepare.ts';

export function remarkOf(diagnostic: Diagnostic, locale: Locale): Remark {
  const { severity, file, line, column, length } = diagnostic;
  return { severity, file, line, column, length, message: describeDiagnostic(diagnostic, locale) };
}

export const assembledOf = (result: AssembleResult, locale: Locale): Assembled => ({
  program: result.ok ? result.program : undefined,
  remarks: result.diagnostics.map((diagnostic) => remarkOf(diagnostic, locale)),
  models: MODELS,
});

/** The assembler itself, for a page that can afford to load it at once. */
export function assembleSource({ source, isa }: RunRequest, machine: Machine, locale: Locale): Assembled {
  const assembled = assembledOf(assemble(source, { isa, machine }), locale);
  return { ...assembled, remarks: assembled.remarks.map((remark) => ({ ...remark, file: undefined })) };
}
