import type { Locale } from '../locales/index.ts';

export const dateLabel = (time: number, locale: Locale): string =>
  new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
