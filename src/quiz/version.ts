import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { LOCALES } from '../locales/index.ts';
import { type Question, solverOf } from '../questions/kinds/registry.ts';
import type { VariedQuiz } from './quiz.ts';

/** These decide marks and not what is asked, so an instructor can mend them after the quiz has been taken. */
const OF_THE_KEY = new Set([
  'answer',
  'solution',
  'explanation',
  'hints',
  'points',
  'tolerance',
  'correct',
  'claim',
  'feedback',
]);

/** Generators write in every language, so one that came after these must not change a released quiz's version. */
const LATER_LANGUAGES: readonly string[] = LOCALES.filter((locale) => !['en', 'zh-cn'].includes(locale));

function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(canonical);
  return Object.entries(value)
    .filter(([key, item]) => item !== undefined && !OF_THE_KEY.has(key))
    .filter(([key]) => !('en' in value && LATER_LANGUAGES.includes(key)))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, item]) => [key, canonical(item)]);
}

const asked = (question: Question): unknown => solverOf(question.kind).withoutHidden?.(question) ?? question;

/** It covers the variants themselves, so that a generator that has changed cannot grade another question unnoticed. */
export function versionOf({ title, seed, items }: Pick<VariedQuiz, 'title' | 'seed' | 'items'>): string {
  const hash = sha256.create();
  const add = (value: unknown): unknown => hash.update(utf8ToBytes(JSON.stringify(canonical(value))));
  add([title, seed]);
  for (const { variants } of items)
    for (const { versions } of variants) add(Object.values(versions).map(asked));
  return bytesToHex(hash.digest()).slice(0, 16);
}
