import { type Locale, type Messages, messages } from '../../locales/index.ts';
import type { KindName } from '../../questions/kinds/registry.ts';

/** How a question differs on a platform from what its author wrote. */
export type Change = KindName | keyof Messages['sheet']['changes'];

/** Undefined for a kind that a platform asks just as the site does. */
export function describeChange(change: Change, locale: Locale): string | undefined {
  const kinds: Partial<Record<Change, { name: string; onPlatform?: string }>> = messages('kinds', locale);
  const others: Partial<Record<Change, string>> = messages('sheet', locale).changes;
  return kinds[change]?.onPlatform ?? others[change];
}

/** On any platform. */
export const changesOf = ({ kind }: { readonly kind: KindName }, locale: Locale): Change[] =>
  describeChange(kind, locale) ? [kind] : [];
