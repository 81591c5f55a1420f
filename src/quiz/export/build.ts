import { sha256 } from '@noble/hashes/sha2.js';
import { strFromU8, strToU8 } from 'fflate';
import { type Locale, messages } from '../../locales/index.ts';
import { type Family, textIn } from '../../questions/model/question.ts';
import { escapeMarkup, htmlPage } from '../../questions/export/markup.ts';
import type { Player } from '../files.ts';
import type { Card, Handout, Mode } from '../handout.ts';
import { familyFor, type VariedQuiz } from '../quiz.ts';
import { eachVariant, solve } from '../solve.ts';
import type { Task } from '../task.ts';

/** For a quiz that has been verified. With a `family`, students are given no choice of instruction set. */
export function* handoutOf(quiz: VariedQuiz, mode: Mode, family?: Family): Task<Handout> {
  const families = family ? [familyFor(quiz, family)] : quiz.families;
  const machines = new Map<string, number>();
  const cards = yield* eachVariant(quiz, (variant) =>
    families.map((side): Card => {
      const exercise = solve(variant, side);
      const shown = exercise.present();
      const key = JSON.stringify(shown.machine);
      const machine = machines.get(key) ?? machines.size;
      machines.set(key, machine);
      return { shown: { ...shown, machine }, ...(mode === 'practice' && { question: exercise.question }) };
    }),
  );
  const { title, description, seed, version } = quiz;
  return {
    ...{ mode, title, description, seed, version, families },
    machines: [...machines.keys()].map((key) => JSON.parse(key)),
    items: quiz.items.map(({ id }, i) => ({ id, variants: cards[i] })),
  };
}

/** One page that needs nothing else. Its policy lets no script run but the player, and nothing be fetched. */
export function playerPage(handout: Handout, { script, style }: Player, locale: Locale): string {
  const hash = btoa(strFromU8(sha256(strToU8(script)), true));
  const data = JSON.stringify(handout).replaceAll('<', '\\u003c');
  return htmlPage({
    title: textIn(handout.title, locale),
    locale,
    style,
    scripts: `'sha256-${hash}'`,
    body: [
      `<noscript>${escapeMarkup(messages('player', locale).needsScript)}</noscript>`,
      `<script type="application/json" id="handout">${data}</script>`,
      `<script type="module">${script}</script>`,
    ].join('\n'),
  });
}
