import { grouped } from '../../phrasing/numbers.ts';

const RULES = new Intl.PluralRules('en');

/** The form of a word that goes with a number. */
export const plural = (count: number, one: string, other = `${one}s`): string =>
  RULES.select(count) === 'one' ? one : other;

/** Such as "1,200 cycles". */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${plural(count, noun)}`;
