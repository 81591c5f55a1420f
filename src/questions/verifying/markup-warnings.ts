// Text that a student will not see as its author typed it. It is checked in a worker, where the Markdown parser cannot run.
import { mnemonicsOf } from '../../../sim-core/assembler/mnemonics.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { MarkupSlip } from '../../locales/en/questions/authoring.ts';
import type { Question } from '../kinds/registry.ts';
import type { Warning } from '../model/warnings.ts';
import { textsOf } from './texts.ts';

const CODE = /^ *(```|~~~)[^]*?^ *\1|(`+)[^]*?\2|^(?: {4}|\t).*/gm;
const MAX_EXCERPT = 40;

function isInstruction(line: string, isa: IsaName): boolean {
  const name = /^\s*(?:\w+\s*[:.)]\s*)?([\w.]+)\s+[$\w]+\s*,/.exec(line)?.[1];
  return name !== undefined && mnemonicsOf(isa).has(name.toLowerCase()) && !/^\s*\d+[.)] /.test(line);
}

/** The first product or `/*` comment whose sign CommonMark pairs with another asterisk. Chinese has no spaces, so only Latin text shows one. */
function swallowedProduct(paragraph: string): string | undefined {
  const leans = (inner: string, outer: string): boolean =>
    /\S/.test(inner) && (!/[\p{P}\p{S}]/u.test(inner) || /[\s\p{P}\p{S}]/u.test(outer));
  const stars = [...` ${paragraph} `.matchAll(/[^*\\](?=\*([^*]))/g)].map(
    ({ 0: before, 1: after, index }) => ({
      index,
      opens: leans(after, before),
      closes: leans(before, after),
      isProduct: /^(?:[\dA-Za-z)\]][\dA-Za-z(]|\/\s|\s\/)$/.test(before + after),
    }),
  );
  const pairs = stars.slice(1).map((second, i) => [stars[i], second]);
  const star = pairs
    .find(([first, second]) => first.opens && second.closes && (first.isProduct || second.isProduct))
    ?.find(({ isProduct }) => isProduct);
  return (
    star &&
    /\S*$/.exec(paragraph.slice(Math.max(0, star.index - 20), star.index))?.[0] +
      paragraph.slice(star.index).split(/\s/)[0]
  );
}

function slipsIn(text: string, isa: IsaName): [MarkupSlip, string | undefined][] {
  if (!/[*_\\[$<\n]/.test(text)) return [];
  const prose = text.replaceAll(CODE, '\0');
  const lines = prose.split('\n');
  const find = (pattern: RegExp, within = prose): string | undefined => pattern.exec(within)?.[0];
  return [
    [
      'emphasis',
      prose
        .split(/\n\s*\n/)
        .map(swallowedProduct)
        .find(Boolean),
    ],
    ['emphasis', find(/\b__\w+__\b|\d\*\*\d[^*\n]*\d\*\*\d+/)],
    [
      'unclosed',
      find(/\*\*[^\s*][^*\n]*\p{P}\*\*[\p{L}\d]/u, prose.replaceAll(/\*\*[^*\n]*[^*\n\p{P}]\*\*/gu, '')),
    ],
    [
      'formula',
      find(
        /\\(?:frac|times|text|mathrm|cdot|approx|sum|leq?|geq?|[([])(?![a-z])\S*|\$\$[^$]+\$\$|\$[^$\s]*[\^_]\{[^$]*\$/,
      ),
    ],
    ['backslash', find(/\S*\\\\\S*/)],
    ['image', find(/!\[[^\]]*\]\([^)]*\)/)],
    ['link', find(/\w\[[^\]\n]*\]\([^)\s/]*\)|^\[[^\]\n]+\]: *\S+ *$/m)],
    [
      'joined-code',
      lines.find(
        (line, i) =>
          i > 0 &&
          !lines[i - 1].endsWith('  ') &&
          [line, lines[i - 1]].every((one) => isInstruction(one, isa)),
      ),
    ],
    ['parameter', find(/<<\s*[A-Za-z][\w.]*\s*>>/, text)],
  ];
}

/** A title and a name are shown as plain text. */
export const markupWarnings = (question: Question): Warning[] =>
  textsOf(question)
    .filter(([path]) => path[0] !== 'title' && path.at(-1) !== 'name')
    .flatMap(([path, text]) =>
      Object.entries(typeof text === 'string' ? { '': text } : text).flatMap(([locale, written]) =>
        slipsIn(written, question.isa).flatMap(([slip, found]): Warning[] =>
          found === undefined
            ? []
            : [
                {
                  code: 'markup',
                  slip,
                  excerpt: found.trim().slice(0, MAX_EXCERPT),
                  path: locale ? [...path, locale] : path,
                },
              ],
        ),
      ),
    );
