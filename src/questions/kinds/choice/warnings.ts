// Ways in which an option's text and its claim may disagree.
import { LOCALES } from '../../../locales/index.ts';
import { isWithin, readNumber } from '../../answers/numbers.ts';
import { textIn, type Written } from '../../model/question.ts';
import { noEffectIf, warnIf, type Warning } from '../../model/warnings.ts';
import type { Question } from './schema.ts';

export type Option = Question['options'][number];

export const claimedBy = ({ claim }: Option): string | number | undefined =>
  claim && 'is' in claim && typeof claim.is !== 'object' ? claim.is : undefined;

/** The numbers in which an option's claim differs from the others' and which it may therefore show: a cycle, or a setting. */
export function subjectOf(option: Option, options: readonly Option[]): number[] {
  const numbersOf = ({ claim }: Option): number[] =>
    claim && !('dependence' in claim)
      ? [...JSON.stringify([claim.cycle, claim.machine]).matchAll(/\b\d+\b(?!-)/g)].map(Number)
      : [];
  const others = options.filter((other) => other !== option).map(numbersOf);
  return numbersOf(option).filter((n) =>
    others.some((numbers) => numbers.length > 0 && !numbers.includes(n)),
  );
}

/** Whether a sentence has numbers, and the claimed one is not among them. Those that name a thing are not counted. */
function lacksNumber(text: string, claimed: string, subject: readonly number[]): boolean {
  const wanted = readNumber(claimed, true)?.value;
  const numbers = [
    ...text
      .replaceAll(
        /`[a-z][^`]* [^`]*`|(?:instruction|line|cycle|stage|register|第|指令|寄存器)\s*\d+|\d+[- ]?(?:bit|stage|位|级)/gi,
        '',
      )
      .matchAll(/(?:^|[^\w$./-])(-?(?:0x[\da-f]+|\d+(?:[./]\d+)?))/gi),
  ].map(([, digits]) => Number(readNumber(digits)?.value));
  const isWanted = (value: number): boolean => wanted !== undefined && isWithin(value, wanted, 0.005);
  return wanted !== undefined && !numbers.some(isWanted) && numbers.some((value) => !subject.includes(value));
}

export function optionWarnings(
  option: Option,
  i: number,
  isSentence: boolean,
  subject: readonly number[],
): Warning[] {
  const { text, claim = {} } = option;
  const [claimed, path] = [claimedBy(option), ['options', i, 'claim']];
  if ('dependence' in claim)
    return noEffectIf(claim.hazards && claim.hazard === undefined, [...path, 'hazards']);
  const isUntold =
    isSentence &&
    claimed !== undefined &&
    LOCALES.some((locale) => lacksNumber(textIn(text, locale), `${claimed}`, subject));
  return [
    ...noEffectIf(claim.measure && claim.cycle !== undefined, [...path, 'cycle'], 'measure'),
    ...warnIf(isUntold, { code: 'option-number', option: i + 1, claimed: `${claimed}`, path }),
  ];
}

const REFERS_TO_PLACE =
  /\b(?:all|none|both|neither|any) of the (?:above|below)\b|^(?:[Bb]oth |[Oo]nly )?[A-L](?:, [A-L])*,? (?:and|or) [A-L]\b|以上|上述|^[A-L]\s*[和与、]\s*[A-L](?!\w)/i;

export const shuffledReferences = ({ shuffle, options }: Written): Warning[] =>
  (shuffle === true && Array.isArray(options) ? options : []).flatMap((option: Written | null, i) => {
    const texts = typeof option?.text === 'object' ? Object.values(option.text ?? {}) : [option?.text];
    const refers = texts.some((text) => REFERS_TO_PLACE.test(`${text}`));
    return warnIf(refers, { code: 'shuffled-reference', option: i + 1, path: ['options', i] });
  });
