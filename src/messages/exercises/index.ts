// What a student reads. Each result is Markdown: code stands between backquotes, and a program in a fenced block.
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import { registerName } from '../../../sim-core/isa/registers.ts';
import { DEFAULT_MACHINE, type Machine, type SettingName } from '../../../sim-core/machines/settings.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';
import type { Note, TestOutcome } from '../../questions/notes.ts';
import { showWord } from '../../questions/numbers.ts';
import { type KindName, textIn } from '../../questions/question.ts';
import type { Shown, Task } from '../../questions/shown.ts';
import type { Misconception, MisconceptionCode, Unreadable } from '../../questions/verdict.ts';
import { say } from '../by-code.ts';
import { describeCause, describeForward, describeHazards } from '../explain/index.ts';
import type { Catalogue, Locale } from '../locale.ts';
import { describeSetting } from '../machine-controls/index.ts';
import { describeFault } from '../run/index.ts';
import { en } from './en.ts';
import { misconceptionMessages } from './misconceptions/index.ts';
import type { Wording } from './wording.ts';
import { zhCn } from './zh-cn.ts';

/** Of use as they are: the names of `kinds`, `topics`, `measures` and `quantities`. */
export const exerciseMessages: Catalogue<Wording> = { en, 'zh-cn': zhCn };

/** The usual wording of a question's kind. */
export const describeTask = <K extends KindName>(
  { kind, task }: { readonly kind: K; readonly task: Task<K> },
  locale: Locale,
): string => exerciseMessages[locale].tasks[kind](task);

/** The author's prompt, or else the usual wording. */
export const describePrompt = (shown: Shown, locale: Locale): string =>
  shown.prompt === undefined ? describeTask(shown, locale) : textIn(shown.prompt, locale);

/** One phrase for each setting, such as "Forwarding: None". */
export const describeSettings = (
  settings: Partial<Machine>,
  locale: Locale,
  rest = DEFAULT_MACHINE,
): string[] =>
  (Object.keys(settings) as SettingName[]).map((name) =>
    describeSetting(name, { ...rest, ...settings }, locale),
  );

export const describeAssumptions = ({ kind, machine, assumptions }: Shown, locale: Locale): string[] =>
  assumptions.map((name) => describeSetting(name, machine, locale, kind === 'predictor'));

/** For `assembly`, show the diagnostics too. */
export const describeUnreadable = (reason: Unreadable, locale: Locale): string =>
  say(exerciseMessages[locale].unreadable, reason);

/** A few words, for a histogram or a table. */
export const nameMisconception = (code: MisconceptionCode, locale: Locale): string =>
  misconceptionMessages[locale].each[code][0];

export function describeMisconception({ code, assumed }: Misconception, locale: Locale): string {
  const { each, sentence } = misconceptionMessages[locale];
  return sentence(each[code][1], assumed ? describeSettings(assumed, locale) : []);
}

export function describeOutcome(outcome: TestOutcome, locale: Locale): string {
  const text = exerciseMessages[locale];
  return outcome.code === 'faulted'
    ? text.faulted(describeFault(outcome.fault, locale))
    : say(text.outcomes, outcome);
}

function describeCycle(record: CycleRecord, isa: IsaName, locale: Locale): string {
  const text = exerciseMessages[locale];
  const stages = record.occupants.flatMap((one) => {
    if (one.state === 'empty') return [];
    const held = one.state === 'bubble' ? text.bubble : `\`${one.instruction.text}\``;
    return record.occupants.length === 1 ? held : `${one.step ?? one.stage} ${held}`;
  });
  return text.cycle(record.cycle, stages.join(' · '), describeHazards(record, isa, locale));
}

/** A hint, a piece of feedback or a step of a solution. */
export function describeNote(note: Note, isa: IsaName, locale: Locale): string {
  const text = exerciseMessages[locale];
  switch (note.code) {
    case 'authored':
      return textIn(note.text, locale);
    case 'hint':
      return text.hints[note.name];
    case 'loss':
      return text.loss(note.cycles, describeCause(note.cause, isa, locale));
    case 'forward':
      return describeForward(note.forward, isa, locale);
    case 'cycle':
      return describeCycle(note.record, isa, locale);
    case 'writes':
      return text.writes(
        note.cycle,
        note.instruction,
        registerName(isa, note.cell),
        showWord(note.value),
        note.stale,
      );
    case 'test':
      return text.test(note.test, note.hidden, describeOutcome(note.outcome, locale));
    default:
      return say(text.notes, note);
  }
}
