// Moodle XML, as Moodle's importer (question/format/xml) reads it.
import type { Locale } from '../../locales/index.ts';
import { type Banked, decimal, type Group } from './bank.ts';
import { element, escapeMarkup, leaf, xmlFile } from '../../questions/export/markup.ts';
import { type Option, tableHtml } from '../../questions/export/response.ts';
import { type Change, changesOf } from './change.ts';

/** The importer refuses a grade that is not in its list, which has 100% divided by 1 to 10. */
const MAX_SHARES = 10;

const html = (name: string, text: string, attributes = {}): string =>
  element(name, { ...attributes, format: 'html' }, leaf('text', text));

function answersOf(options: readonly Option[], multiple: boolean): string[] {
  const right = options.filter((option) => option.right);
  const share = multiple ? Number((100 / Math.min(right.length, MAX_SHARES)).toFixed(5)) : 100;
  return options.map((option) => {
    const earned = !multiple || right.indexOf(option) < MAX_SHARES ? share : 0;
    const fraction = option.right ? earned : multiple ? -share : 0;
    return element(
      'answer',
      { fraction, format: 'html' },
      leaf('text', option.html),
      html('feedback', option.feedback ?? ''),
    );
  });
}

function questionOf({ name, statement, response, solution }: Banked, points: number): string {
  const question = (type: string, text: string, ...rest: string[]): string =>
    element(
      'question',
      { type },
      element('name', {}, leaf('text', name)),
      html('questiontext', text),
      html('generalfeedback', solution),
      leaf('defaultgrade', points),
      ...rest,
    );
  switch (response.type) {
    case 'number':
      return question(
        'numerical',
        statement,
        element(
          'answer',
          { fraction: 100 },
          leaf('text', decimal(response.value)),
          leaf('tolerance', decimal(response.margin)),
        ),
      );
    case 'choice':
      return question(
        'multichoice',
        statement,
        leaf('single', `${!response.multiple}`),
        // The solution names the options by their places.
        leaf('shuffleanswers', 'false'),
        leaf('answernumbering', 'ABCD'),
        ...answersOf(response.options, response.multiple),
      );
    case 'blanks': {
      // A brace of the author's must not open a blank.
      const inert = (text: string): string => text.replaceAll('{', '&#123;');
      const rows = response.rows.map((row) =>
        row.map((cell) => (typeof cell === 'string' ? cell.replaceAll('{', '(') : cell)),
      );
      const table = tableHtml(
        { ...response, rows },
        (blank) => `{1:SHORTANSWER:${blank.map((one) => `=${escapeMarkup(one)}`).join('~')}}`,
      );
      return question('cloze', inert(statement) + table);
    }
    case 'essay':
      return question(
        'essay',
        statement,
        leaf('responseformat', 'monospaced'),
        html('graderinfo', solution),
        element('responsetemplate', { format: 'plain_text' }, leaf('text', response.starter)),
      );
  }
}

/** A slash parts the names in a category's path, and two stand for one. */
function categoryOf(...names: string[]): string {
  const path = names.map((name) => name.replaceAll(/^[\s/]+|[\s/]+$/g, '').replaceAll('/', '//')).join('/');
  return element(
    'question',
    { type: 'category' },
    element('category', {}, leaf('text', `$course$/top/${path}`)),
  );
}

export const moodleXml = (title: string, groups: readonly Group[]): string => {
  const questions = groups.flatMap(({ id, points, variants }) => [
    variants.length > 1 ? categoryOf(title, id) : categoryOf(title),
    ...variants.map((variant) => questionOf(variant, points)),
  ]);
  return xmlFile(element('quiz', {}, `\n${questions.join('\n')}\n`));
};

const hasTooManyRight = ({ response }: Banked): boolean =>
  response.type === 'choice' &&
  response.multiple &&
  response.options.filter(({ right }) => right).length > MAX_SHARES;

export function moodleChanges(group: Group, locale: Locale): Change[] {
  const { variants } = group;
  const found = changesOf(group, locale);
  if (variants[0].response.type === 'blanks') found.push('cloze-marks');
  if (variants.some(hasTooManyRight)) found.push('ten-right');
  if (variants.length > 1) found.push('category');
  return found;
}
