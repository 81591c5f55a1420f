import { CATALOGUES, type Locale, type Messages } from './catalogues.ts';

export type { Locale, Messages };

export const LOCALES: readonly Locale[] = [...new Set(['en', ...Object.keys(CATALOGUES)] as Locale[])];

/** One catalogue in one language. Write its name out: the build reads it there, to fetch the catalogue with the script. */
export const messages = <Name extends keyof Messages>(name: Name, locale: Locale): Messages[Name] =>
  CATALOGUES[locale][name];

/** A text that must read in every language, such as a question's. Its script holds that catalogue in them all. */
export const inEveryLanguage = <Name extends keyof Messages>(
  name: Name,
  say: (text: Messages[Name]) => string,
): Record<Locale, string> =>
  Object.fromEntries(LOCALES.map((locale) => [locale, say(messages(name, locale))])) as Record<
    Locale,
    string
  >;
