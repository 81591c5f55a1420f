// A question and its solution as HTML that needs no script and no style sheet.
import { hex } from '../../../sim-core/isa/disassemble.ts';
import { type Machine, SETTING_NAMES } from '../../../sim-core/machines/settings.ts';
import { type Locale, messages } from '../../locales/index.ts';
import {
  describeAssumptions,
  describeNote,
  describePrompt,
  describeSettings,
} from '../../questions/describe.ts';
import type { Exercise } from '../../questions/exercise.ts';
import { markdownToHtml } from '../../questions/markdown.ts';
import { describeRule, setupText } from '../../questions/setup-text.ts';
import type { Line, Shown } from '../../questions/shown.ts';
import { element, escapeMarkup, leaf } from './markup.ts';

export const codeBlock = (source: string): string => leaf('pre', source.trimEnd());
export const lineText = ({ label, text }: Line): string => (label ? `${label}: ${text}` : text);

const facts = (title: string, text: string): string =>
  text && element('p', { class: 'facts' }, leaf('b', title), ' ', escapeMarkup(text));

function listing(lines: readonly Line[], withAddresses: boolean): string {
  const width = Math.max(...lines.map(({ label }) => (label ? label.length + 2 : 0)));
  const rows = lines.map(({ label, text, address }, i) =>
    [
      `${i + 1}`.padStart(2),
      ...(withAddresses ? [hex(address)] : []),
      (label ? `${label}:` : '').padEnd(width) + text,
    ].join('  '),
  );
  return codeBlock(rows.join('\n'));
}

function testsOf({ task, isa }: Shown<'program'>, locale: Locale): string {
  const text = messages('answering', locale);
  const items = task.tests.map((test, i) => {
    const budget = test.budget ? ` (${text.budget(test.budget)})` : '';
    return `${text.test(i + 1)} ${setupText(test, isa, locale)} → ${setupText(test.expect, isa, locale)}${budget}`;
  });
  if (task.budget) items.push(text.budget(task.budget));
  if (task.forbid.length > 0) items.push(`${text.forbidden} ${task.forbid.join(', ')}`);
  const { before, after } = task;
  const frame =
    before || after
      ? codeBlock([before?.trimEnd(), messages('sheet', locale).yourCode, after].filter(Boolean).join('\n'))
      : '';
  return frame + element('ul', {}, ...items.map((item) => leaf('li', item)));
}

function programOf(shown: Shown, locale: Locale): string {
  const [text, sheet] = [messages('answering', locale), messages('sheet', locale)];
  if (shown.kind === 'program') return testsOf(shown, locale);
  const { program, task } = shown;
  if (program === undefined) return '';
  if ('against' in task && task.against?.program)
    return (
      leaf('p', text.baseline) +
      codeBlock(task.against.program) +
      leaf('p', text.thisProgram) +
      codeBlock(program)
    );
  if (!('lines' in task)) return codeBlock(program);
  const rules = [
    ...('first' in task ? [sheet.movable(task.first + 1, task.first + task.count)] : []),
    ...('dead' in task ? [describeRule(task, shown.isa, locale)] : []),
  ];
  const source = /^\s*(\.data|#\s*@)/m.test(program) ? codeBlock(program) : '';
  return (
    source +
    listing(task.lines, shown.kind === 'exception') +
    (rules.length > 0 ? leaf('p', rules.join(' ')) : '')
  );
}

export function statementOf(shown: Shown, locale: Locale, prompt = describePrompt(shown, locale)): string {
  const text = messages('answering', locale);
  const baseline = shown.kind === 'count' ? shown.task.against?.machine : undefined;
  const changed = SETTING_NAMES.filter((name) => baseline && baseline[name] !== shown.machine[name]);
  const settings: Partial<Machine> = Object.fromEntries(changed.map((name) => [name, baseline?.[name]]));
  return [
    markdownToHtml(prompt),
    facts(text.assume, describeAssumptions(shown, locale).join(' · ')),
    facts(text.baseline, describeSettings(settings, locale, shown.machine).join(' · ')),
    facts(text.atStart, setupText(shown.setup, shown.isa, locale)),
    programOf(shown, locale),
  ].join('');
}

/** The steps of the worked solution, in Markdown. */
export const stepsOf = (exercise: Exercise, locale: Locale): string[] =>
  exercise.explain().steps.map((note) => describeNote(note, exercise.question.isa, locale));

export const solutionOf = (exercise: Exercise, locale: Locale): string =>
  element(
    'ul',
    { class: 'steps' },
    ...stepsOf(exercise, locale).map((step) => element('li', {}, markdownToHtml(step))),
  );
