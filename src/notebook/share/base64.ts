import { strFromU8, strToU8 } from 'fflate';

/** Base64 with the alphabet for addresses, and no padding. */
export const toBase64 = (bytes: Uint8Array): string =>
  btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');

export const isBase64 = (text: string): boolean => !/[^\w-]/.test(text) && text.length % 4 !== 1;

export const fromBase64 = (text: string): Uint8Array =>
  strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
