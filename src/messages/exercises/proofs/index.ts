// Why a proof failed: a counterexample, or the limit that it met.
import type { Counterexample } from '../../../../sim-core/equivalence/counterexample.ts';
import type { Limit } from '../../../questions/notes.ts';
import { say } from '../../by-code.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import * as en from './en.ts';
import * as zhCn from './zh-cn.ts';

const messages: Catalogue<typeof en> = { en, 'zh-cn': zhCn };

/** A clause, with no capital and no full stop. */
export const describeLimit = (limit: Limit, locale: Locale): string => say(messages[locale].limits, limit);

export const describeStart = (example: Counterexample, locale: Locale): string =>
  messages[locale].start(example);

export const describeCounterexample = (example: Counterexample, locale: Locale): string =>
  [describeStart(example, locale), say(messages[locale].outcomes, example.outcome)].join(
    locale === 'en' ? ' ' : '',
  );
