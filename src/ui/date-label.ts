import type { Locale } from '../messages/locale.ts';

export const dateLabel = (time: number, locale: Locale): string =>
  new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
