import { strToU8, zlibSync } from 'fflate';
import type { Locale } from '../../locales/index.ts';
import { toBase64 } from './base64.ts';
import { type Work, WORK_FORMAT } from './work.ts';

/** Characters of a fragment. Every current browser takes an address of this length. */
export const MAX_FRAGMENT_LENGTH = 250_000;
/** Bytes of its JSON. */
export const MAX_WORK_BYTES = 2 * 2 ** 20;

/** `v1.`, then the work's JSON as a zlib stream in base64. Undefined if that is more than a link may hold. */
export function fragmentOf(work: Work | { readonly quiz: string }): string | undefined {
  const json = strToU8(JSON.stringify(work));
  if (json.length > MAX_WORK_BYTES) return undefined;
  const fragment = `v${WORK_FORMAT}.${toBase64(zlibSync(json, { level: 9 }))}`;
  return fragment.length > MAX_FRAGMENT_LENGTH ? undefined : fragment;
}

/** The address of one of the site's files. */
export const siteAddress = (path: string): string =>
  `${location.origin}${import.meta.env.BASE_URL.replace(/\/?$/, '/')}${path}`;

/** The full address at which a page of this site opens a fragment. */
export const addressOf = (page: 'workbench' | 'embed' | 'desk', locale: Locale, fragment: string): string =>
  siteAddress(`${locale}/${page}/#${fragment}`);
