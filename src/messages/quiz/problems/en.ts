import type { VariantProblem } from '../../../quiz/problems.ts';
import type { ByCode } from '../../by-code.ts';

const problems: ByCode<VariantProblem> = {
  'unknown-parameter': ({ name, nearest }) =>
    `There is no parameter \`${name}\`.${nearest ? ` Did you mean \`${nearest}\`?` : ''}`,
  'unused-parameter': ({ name }) =>
    `The parameter is never used. Write \`<<${name}>>\` where its value goes.`,
  'not-text': ({ name }) => `\`<<${name}>>\` stands inside text, so its value must be a number or text.`,
  'empty-range': ({ name }) => `The range of \`${name}\` is empty: \`to\` is less than \`from\`.`,
  'must-not-vary': ({ name }) => `\`${name}\` must be the same in every variant.`,
  'too-many-variants': ({ limit }) => `The quiz has more than ${limit} variants in all. Lower \`variants\`.`,
  'variants-too-large': () =>
    'The variants come to too much text. Lower `variants`, or shorten the parameters.',
  'one-answer': () => 'Every variant has the same answer, so a copied answer would be right.',
};

export const en = {
  problems,
  inVariant: (sentence: string, number: number, label: string): string =>
    `${sentence} (Variant ${number}${label && `: ${label}`}.)`,
};
