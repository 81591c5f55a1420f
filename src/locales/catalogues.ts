// A bundle gets this module with each language empty but for `language`: see tooling/split-messages.ts.
import * as languages from './languages.ts';

export type Locale = keyof typeof languages;
/** English is the type that every language must satisfy. */
export type Messages = typeof languages.en;

export const CATALOGUES: Readonly<Record<Locale, Messages>> = languages;
