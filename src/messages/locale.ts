export const LOCALES = ['en', 'zh-cn'] as const;
export type Locale = (typeof LOCALES)[number];

/**
 * The wording of one area in every language. Each area is a folder with `en.ts`, a `zh-cn.ts` of the same type,
 * and an `index.ts` that joins them, so a missing translation is a type error.
 */
export type Catalogue<Messages> = Readonly<Record<Locale, Messages>>;
