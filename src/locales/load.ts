// In the built site a language starts empty. tooling/split-messages.ts adds the calls that fill it.
import { CATALOGUES, type Locale } from './catalogues.ts';

type Fetchers = Readonly<Record<Locale, () => Promise<object>>>;

const wanted = new Map<string, Fetchers>();

/** Notes that a script which has arrived reads the catalogues in a file. */
export const want = (file: string, fetchers: Fetchers): void => void wanted.set(file, fetchers);

/** Fetches what the scripts so far read, in one language. A page's own language needs no call. */
export async function loadMessages(locale: Locale): Promise<void> {
  const load = async (fetchers: Fetchers): Promise<object> =>
    Object.assign(CATALOGUES[locale], await fetchers[locale]());
  await Promise.all([...wanted.values()].map(load));
}

const pageLocale = (): Locale => document.documentElement.lang.toLowerCase() as Locale;

/** Hands on a script once its words have arrived. */
export async function withMessages<Script>(script: Script, locale = pageLocale()): Promise<Script> {
  await loadMessages(locale);
  return script;
}
