import { type Locale, LOCALES } from '../locales/index.ts';

const BASE = import.meta.env.BASE_URL.replace(/\/?$/, '/');

/** The address of a path of the site, which may be served under a sub-path. */
export const sitePath = (path: string): string => BASE + path;

/** The language of the page at an address, and its name, which is the same in every language. */
export function pageAt(url: URL): { locale: Locale; name: string } {
  const [first, ...rest] = url.pathname.slice(BASE.length).split('/').filter(Boolean);
  return { locale: LOCALES.find((locale) => locale === first) ?? 'en', name: rest.join('/') || 'index' };
}
