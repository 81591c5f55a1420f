import * as languages from './languages.ts';

export type Locale = keyof typeof languages;
/** English is the type that every language must satisfy. */
export type Messages = typeof languages.en;

const CATALOGUES: Readonly<Record<Locale, Messages>> = languages;

export const LOCALES: readonly Locale[] = [...new Set(['en', ...Object.keys(CATALOGUES)] as Locale[])];

/** One catalogue in one language. Write its name out: the build reads it there, to fetch the catalogue with the script. */
export const messages = <Name extends keyof Messages>(name: Name, locale: Locale): Messages[Name] =>
  CATALOGUES[locale][name];

/** A text of a question, which must read in every language. A script that makes one holds that catalogue in them all. */
export const inEveryLanguage = <Name extends keyof Messages>(
  name: Name,
  say: (text: Messages[Name]) => string,
): Record<Locale, string> =>
  Object.fromEntries(LOCALES.map((locale) => [locale, say(messages(name, locale))])) as Record<
    Locale,
    string
  >;
