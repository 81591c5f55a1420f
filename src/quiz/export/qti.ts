// QTI 1.2 in a content package, with the metadata by which Canvas tells its kinds of question.
import { strToU8, zipSync } from 'fflate';
import { codeBlock } from '../../questions/export/listing.ts';
import { element, leaf, xmlFile } from '../../questions/export/markup.ts';
import { type Blank, type Response, tableHtml } from '../../questions/export/response.ts';
import { type Banked, decimal, type Group } from './bank.ts';

const material = (text: string, texttype = 'text/html'): string =>
  element('material', {}, leaf('mattext', text, { texttype }));
const field = (label: string, entry: string | number): string =>
  element('qtimetadatafield', {}, leaf('fieldlabel', label), leaf('fieldentry', entry));
const compare = (test: string, value: string, respident = 'response1'): string =>
  leaf(test, value, { respident });
const choices = (labels: readonly string[]): string => element('render_choice', {}, ...labels);
const typed = (attributes = {}): string =>
  element(
    'response_str',
    { ident: 'response1', rcardinality: 'Single' },
    element('render_fib', attributes, element('response_label', { ident: 'answer1' })),
  );

const condition = (goOn: 'Yes' | 'No', test: string, effect: string): string =>
  element('respcondition', { continue: goOn }, element('conditionvar', {}, test), effect);
const fullMarks = (test: string): string =>
  condition('No', test, leaf('setvar', 100, { action: 'Set', varname: 'SCORE' }));
const tell = (test: string, linkrefid: string): string =>
  condition('Yes', test, element('displayfeedback', { feedbacktype: 'Response', linkrefid }));
const feedback = (ident: string, text: string): string =>
  element('itemfeedback', { ident }, element('flow_mat', {}, material(text)));

interface Parts {
  readonly type: string;
  /** What follows the statement. */
  readonly text?: string;
  readonly inputs: readonly string[];
  readonly conditions: readonly string[];
  readonly feedbacks?: readonly string[];
}

function choiceParts({ options, multiple }: Extract<Response, { type: 'choice' }>): Parts {
  const all = options.map((option, i) => ({
    ...option,
    ident: `${i + 1}`,
    picked: compare('varequal', `${i + 1}`),
  }));
  const labels = all.map(({ ident, html }) => element('response_label', { ident }, material(html)));
  const marks = multiple
    ? [
        fullMarks(
          element(
            'and',
            {},
            ...all.map(({ right, picked }) => (right ? picked : element('not', {}, picked))),
          ),
        ),
      ]
    : all.filter(({ right }) => right).map(({ picked }) => fullMarks(picked));
  const told = all.filter((option) => option.feedback);
  return {
    type: multiple ? 'multiple_answers_question' : 'multiple_choice_question',
    inputs: [
      element(
        'response_lid',
        { ident: 'response1', rcardinality: multiple ? 'Multiple' : 'Single' },
        choices(labels),
      ),
    ],
    conditions: [...told.map(({ picked, ident }) => tell(picked, `${ident}_fb`)), ...marks],
    feedbacks: told.map((option) => feedback(`${option.ident}_fb`, option.feedback ?? '')),
  };
}

/** Canvas lists a blank's right spellings as choices, and tests for the first. */
function blankParts(response: Extract<Response, { type: 'blanks' }>): Parts {
  const blanks: { name: string; first: number; spellings: Blank }[] = [];
  const text = tableHtml(response, (spellings, number) => {
    blanks.push({ name: `blank${number}`, first: 100 * number, spellings });
    return `[blank${number}]`;
  });
  const share = leaf('setvar', decimal(100 / blanks.length), { action: 'Add', varname: 'SCORE' });
  return {
    type: 'fill_in_multiple_blanks_question',
    text,
    inputs: blanks.map(({ name, first, spellings }) =>
      element(
        'response_lid',
        { ident: `response_${name}` },
        material(name, 'text/plain'),
        choices(
          spellings.map((one, i) =>
            element('response_label', { ident: first + i }, material(one, 'text/plain')),
          ),
        ),
      ),
    ),
    conditions: blanks.map(({ name, first }) =>
      condition('Yes', compare('varequal', `${first}`, `response_${name}`), share),
    ),
  };
}

function partsOf(response: Response): Parts {
  switch (response.type) {
    case 'number': {
      const { value, margin } = response;
      const range = element(
        'and',
        {},
        compare('vargte', decimal(value - margin)),
        compare('varlte', decimal(value + margin)),
      );
      const test = element('or', {}, compare('varequal', decimal(value)), range);
      return {
        type: 'numerical_question',
        inputs: [typed({ fibtype: 'Decimal' })],
        conditions: [fullMarks(test)],
      };
    }
    case 'choice':
      return choiceParts(response);
    case 'blanks':
      return blankParts(response);
    case 'essay':
      return {
        type: 'essay_question',
        text: response.starter && codeBlock(response.starter),
        inputs: [typed()],
        conditions: [],
      };
  }
}

function itemOf({ name, statement, response, solution }: Banked, ident: string, points: number): string {
  const { type, text = '', inputs, conditions, feedbacks = [] } = partsOf(response);
  const score = element('decvar', { maxvalue: 100, minvalue: 0, varname: 'SCORE', vartype: 'Decimal' });
  // An author's own `[blank1]` must not become a blank.
  const inert = statement.replaceAll(/\[(?=blank\d)/g, '[\u2060');
  return element(
    'item',
    { ident, title: name },
    element(
      'itemmetadata',
      {},
      element('qtimetadata', {}, field('question_type', type), field('points_possible', points)),
    ),
    element('presentation', {}, material(`<div>${inert}${text}</div>`), ...inputs),
    element(
      'resprocessing',
      {},
      element('outcomes', {}, score),
      tell('<other/>', 'general_fb'),
      ...conditions,
    ),
    feedback('general_fb', solution),
    ...feedbacks,
  );
}

/** A question with variants is a group from which each student is given one. */
function groupOf({ id, points, variants }: Group, ident: string): string {
  const items = variants.map((variant, i) => `\n${itemOf(variant, `${ident}_${i + 1}`, points)}`);
  if (items.length === 1) return items[0];
  const selection = element(
    'selection',
    {},
    leaf('selection_number', 1),
    element('selection_extension', {}, leaf('points_per_item', points)),
  );
  return element('section', { ident, title: id }, element('selection_ordering', {}, selection), ...items);
}

/** Canvas replaces an earlier import that has the same `ident`, so it must tell quizzes apart. */
export function qtiPackage(title: string, ident: string, groups: readonly Group[]): Uint8Array {
  const href = `${ident}/${ident}.xml`;
  const section = element(
    'section',
    { ident: 'root_section' },
    ...groups.map((group, i) => groupOf(group, `${ident}_${i + 1}`)),
  );
  const assessment = element(
    'questestinterop',
    { xmlns: 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2' },
    element('assessment', { ident, title }, section),
  );
  const manifest = element(
    'manifest',
    { identifier: `${ident}_manifest`, xmlns: 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1' },
    element('metadata', {}, leaf('schema', 'IMS Content'), leaf('schemaversion', '1.1.3')),
    element('organizations', {}),
    element(
      'resources',
      {},
      element('resource', { identifier: ident, type: 'imsqti_xmlv1p2' }, element('file', { href })),
    ),
  );
  return zipSync({ 'imsmanifest.xml': strToU8(xmlFile(manifest)), [href]: strToU8(xmlFile(assessment)) });
}
