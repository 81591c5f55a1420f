// What a student reads. Each result is Markdown: code stands between backquotes, and a program in a fenced block.
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import { registerName } from '../../../sim-core/isa/registers.ts';
import { DEFAULT_MACHINE, type Machine, type SettingName } from '../../../sim-core/machines/settings.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';
import { describeCause, describeForward, describeHazards } from '../../locales/describe/cycle.ts';
import { describeSetting } from '../../locales/describe/machine.ts';
import { describeFault } from '../../locales/describe/run.ts';
import { type Locale, messages } from '../../locales/index.ts';
import { say } from '../../locales/phrasing/by-code.ts';
import { showWord } from '../answers/numbers.ts';
import type { KindName, Shown, Task } from '../kinds/registry.ts';
import type { Note, TestOutcome } from '../model/notes.ts';
import { textIn } from '../model/question.ts';
import type { Misconception, MisconceptionCode, Unreadable } from '../model/verdict.ts';

/** The usual wording of a question's kind. */
export const describeTask = <K extends KindName>(
  { kind, task }: { readonly kind: K; readonly task: Task<K> },
  locale: Locale,
): string => messages('exercises', locale).tasks[kind](task);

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

export const describeAssumptions = (
  { machine, assumptions, predictorAlone }: Shown,
  locale: Locale,
): string[] => assumptions.map((name) => describeSetting(name, machine, locale, predictorAlone));

/** For `assembly`, show the diagnostics too. */
export const describeUnreadable = (reason: Unreadable, locale: Locale): string =>
  say(messages('exercises', locale).unreadable, reason);

/** A few words, for a histogram or a table. */
export const nameMisconception = (code: MisconceptionCode, locale: Locale): string =>
  messages('misconceptions', locale).each[code][0];

export function describeMisconception({ code, assumed }: Misconception, locale: Locale): string {
  const { each, sentence } = messages('misconceptions', locale);
  return sentence(each[code][1], assumed ? describeSettings(assumed, locale) : []);
}

export function describeOutcome(outcome: TestOutcome, locale: Locale): string {
  const text = messages('exercises', locale);
  return outcome.code === 'faulted'
    ? text.faulted(describeFault(outcome.fault, locale))
    : say(text.outcomes, outcome);
}

function describeCycle(record: CycleRecord, isa: IsaName, locale: Locale): string {
  const text = messages('exercises', locale);
  const stages = record.occupants.flatMap((one) => {
    if (one.state === 'empty') return [];
    const held = one.state === 'bubble' ? text.bubble : `\`${one.instruction.text}\``;
    return record.occupants.length === 1 ? held : `${one.step ?? one.stage} ${held}`;
  });
  return text.cycle(record.cycle, stages.join(' · '), describeHazards(record, isa, locale));
}

/** A hint, a piece of feedback or a step of a solution. */
export function describeNote(note: Note, isa: IsaName, locale: Locale): string {
  const text = messages('exercises', locale);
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
