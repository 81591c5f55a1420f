import type { Unreadable } from '../../../questions/verdict.ts';
import type { Result } from '../../../quiz/gradebook.ts';
import { answeringMessages } from '../../answering/index.ts';
import { describeDiagnostic } from '../../assembler/index.ts';
import { describeNote, describeUnreadable } from '../../exercises/index.ts';
import type { Locale } from '../../locale.ts';
import { gradebookMessages } from './index.ts';

function describeFault(fault: Unreadable, locale: Locale): string {
  if (fault.code === 'empty') return gradebookMessages[locale].reasons.emptyPart;
  const diagnostics = fault.code === 'assembly' ? fault.diagnostics : [];
  const details = diagnostics.map(
    (one) => answeringMessages[locale].onLine(one.line, one.column) + describeDiagnostic(one, locale),
  );
  return [describeUnreadable(fault, locale), ...details].join(' ');
}

/** Plain text. It is empty only for full marks. */
export function describeReason({ status, reason }: Result, locale: Locale): string {
  if (status === 'right') return '';
  const { reasons } = gradebookMessages[locale];
  if (reason?.faultyKey) return reasons.faultyKey;
  const sentences = reason
    ? [
        ...(reason.unreadable ?? []).map((fault) => describeFault(fault, locale)),
        ...(reason.notes ?? []).map((note) => describeNote(note, reason.isa, locale)),
      ]
    : [];
  return [...new Set(sentences)].join(' ').replaceAll('`', '').replaceAll(/\s+/g, ' ') || reasons[status];
}
