import { LOCALES } from '../../../locales/index.ts';
import { indicesOf, refuse } from '../../answers/reading.ts';
import type { Note } from '../../model/notes.ts';
import { type Problem, spoilsMarks } from '../../model/problems.ts';
import { textIn } from '../../model/question.ts';
import type { Solver } from '../../model/solver.ts';
import { letterOf } from '../../model/task.ts';
import { ifSolvable, playQuestion } from '../../solving/play.ts';
import { judgeClaim, type Judgement } from './claims.ts';
import type { Answer, Question, Task } from './schema.ts';
import { claimedBy, type Option, optionWarnings, shuffledReferences, subjectOf } from './warnings.ts';

const lettersOf = (picked: readonly number[]): string => picked.map(letterOf).join('') || '-';

function areEqual(a: Option, b: Option): boolean {
  const claimOf = ({ claim }: Option): string =>
    JSON.stringify(claim, (_, value: unknown) => (typeof value === 'number' ? `${value}` : value));
  const sameText = LOCALES.some((locale) => {
    const [first, second] = [a, b].map(({ text }) =>
      textIn(text, locale)
        .normalize('NFKC')
        .toLowerCase()
        .replaceAll(/\s|[.。]\s*$/g, ''),
    );
    return first === second;
  });
  return sameText || (a.claim !== undefined && claimOf(a) === claimOf(b));
}

export const solver: Solver<Question, Task, Answer> = {
  gives: 'facts',
  openEnded: true,
  warnAsWritten: shuffledReferences,
  textsOf: ({ options }) =>
    options.flatMap(({ text, feedback }, i) => [
      [['options', i, 'text'], text],
      [['options', i, 'feedback'], feedback],
    ]),

  read(raw, { options, multiple }) {
    const picked = indicesOf(typeof raw === 'number' ? [raw] : raw, options.length);
    if (picked.length === 0) refuse({ code: 'empty' });
    return multiple || picked.length === 1 ? picked : refuse({ code: 'pick-one' });
  },
  text: lettersOf,

  solve(question) {
    const { options, multiple = false, program } = question;
    const checked = options.every(({ claim }) => claim !== undefined);
    const claimed = options.map(({ text, claim, correct = false }, i): Judgement =>
      claim
        ? judgeClaim(
            question,
            claim,
            LOCALES.map((locale) => textIn(text, locale)).filter(
              (one) => !subjectOf(options[i], options).includes(parseFloat(one)),
            ),
            ['options', i, 'claim'],
          )
        : { holds: correct },
    );
    // Where a number and its claim disagree, the student saw the number.
    const isOffered = claimed.some(({ shown }) => shown?.holds);
    const judged = claimed.map((one) =>
      isOffered && one.shown?.agrees === false ? { ...one, holds: one.shown.holds } : one,
    );
    const all = options.map((_, i) => i);
    const key = all.filter((i) => judged[i].holds);

    return {
      task: { multiple, options: options.map(({ text }) => text) },
      value: lettersOf(key),
      headline: lettersOf(key),
      basis: JSON.stringify(judged),
      key,
      checked,
      // A program that is only there to be read need not run.
      scene: program === undefined ? undefined : ifSolvable(() => playQuestion(question).scene),
      wrongAnswer: () => [all.find((i) => !key.includes(i)) ?? 0],
      mark(picked) {
        const wrong = picked.filter((i) => !key.includes(i));
        // Each wrong pick cancels a right one, so picking everything does not pay.
        const score = Math.max(0, picked.length - 2 * wrong.length) / Math.max(key.length, 1);
        const feedback = picked.flatMap((i): Note[] =>
          options[i].feedback === undefined ? [] : [{ code: 'authored', text: options[i].feedback }],
        );
        if (wrong.length === 0 && score < 1) feedback.push({ code: 'more-options' });
        return { score, wrong: wrong.map(String), feedback };
      },
      explain: () =>
        judged.flatMap(({ holds, found }, i): Note[] => [
          { code: 'option', option: i + 1, right: holds, found },
          ...(options[i].feedback === undefined
            ? []
            : [{ code: 'authored', text: options[i].feedback } as const]),
        ]),
      hints: () => ['each-option'],
      timeless: !options.some(({ claim }) => claim),
      warn: () =>
        options.flatMap((option, i) =>
          optionWarnings(option, i, !judged[i].shown, subjectOf(option, options)),
        ),
      check() {
        const isSound = multiple ? key.length > 0 : key.length === 1;
        const problems = options.flatMap((option, i): Problem[] => {
          const path = ['options', i];
          const first = options.findIndex((other) => areEqual(other, option));
          if (first < i) return [{ code: 'equal-options', first: first + 1, second: i + 1, path }];
          const { holds, found, unsound, shown } = judged[i];
          if (unsound) return [{ code: 'unsound-claim', option: i + 1, reason: unsound, path }];
          if (shown?.agrees === false)
            return [
              {
                code: 'option-text',
                option: i + 1,
                text: shown.text,
                claimed: `${claimedBy(option)}`,
                path,
              },
            ];
          // Of a single choice, marking one option as correct says that the others are wrong.
          const stated =
            option.correct ?? (!multiple && options.some(({ correct }) => correct) ? false : holds);
          return stated === holds
            ? []
            : [{ code: 'wrong-option', option: i + 1, holds, found, leavesNoKey: !isSound, path }];
        });
        if (!problems.some(spoilsMarks) && !isSound)
          problems.push({
            code: 'needs',
            requirement: multiple ? 'some-right' : 'one-right',
            path: ['options'],
          });
        return problems;
      },
    };
  },
};
