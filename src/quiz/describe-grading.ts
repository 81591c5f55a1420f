import { describeDiagnostic } from '../locales/describe/diagnostic.ts';
import { type Locale, messages } from '../locales/index.ts';
import { say } from '../locales/phrasing/by-code.ts';
import { describeNote, describeUnreadable } from '../questions/wording/describe.ts';
import type { Unreadable } from '../questions/model/verdict.ts';
import type { Refusal } from './files.ts';
import type { Result } from './gradebook.ts';

function describeFault(fault: Unreadable, locale: Locale): string {
  if (fault.code === 'empty') return messages('gradebook', locale).reasons.emptyPart;
  const diagnostics = fault.code === 'assembly' ? fault.diagnostics : [];
  const details = diagnostics.map(
    (one) => messages('answering', locale).onLine(one.line, one.column) + describeDiagnostic(one, locale),
  );
  return [describeUnreadable(fault, locale), ...details].join(' ');
}

/** Plain text. It is empty only for full marks. */
export function describeReason({ status, reason }: Result, locale: Locale): string {
  if (status === 'right') return '';
  const { reasons } = messages('gradebook', locale);
  if (reason?.faultyKey) return reasons.faultyKey;
  const sentences = reason
    ? [
        ...(reason.unreadable ?? []).map((fault) => describeFault(fault, locale)),
        ...(reason.notes ?? []).map((note) => describeNote(note, reason.isa, locale)),
      ]
    : [];
  return [...new Set(sentences)].join(' ').replaceAll('`', '').replaceAll(/\s+/g, ' ') || reasons[status];
}

/** Why a file was not graded, without its name. */
export const describeRefusal = (refusal: Refusal, locale: Locale): string =>
  say(messages('submissions', locale), refusal);
