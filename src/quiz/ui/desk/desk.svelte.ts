import { type Locale, messages } from '../../../locales/index.ts';
import type { Family } from '../../../questions/model/question.ts';
import { type Example, exampleQuestion } from '../../examples.ts';
import { starterQuiz } from '../../starter.ts';
import { preference } from '../../../notebook/storage/preferences.ts';
import type { StorageProblem } from '../../../notebook/storage/slot.ts';
import { textOfFile } from '../quiz-file.ts';
import { freshId, withItem } from './append.ts';
import { type Draft, type Drafts, draftSlot, replaced, withHandedOut } from './draft.ts';
import { quizAround, withQuestion } from './from-work.ts';
import { readDeskLink } from './link.ts';

const UNNAMED = 'quiz.yaml';

/** The quiz on the desk. Whatever replaces it, it can be had back from `earlier`. */
export class Desk {
  drafts: Drafts;
  storageProblem: StorageProblem | undefined = $state();
  /** Why a file or a link was not opened, or a question not added. */
  refusal: string | undefined = $state();
  readonly #locale: Locale;

  constructor(locale: Locale) {
    this.#locale = locale;
    const { value, problem } = draftSlot.read();
    this.storageProblem = problem;
    this.drafts = $state.raw(value ?? replaced(undefined, this.starter()));
  }

  /** Follows other tabs. Returns how to stop. */
  attach(): () => void {
    return draftSlot.watch(({ value }) => value && !this.storageProblem && (this.drafts = value));
  }

  starter(): Draft {
    return { name: UNNAMED, text: starterQuiz(this.#locale, preference('isa')) };
  }

  edit(text: string): void {
    this.#keep({ ...this.drafts, current: { ...this.drafts.current, text } });
  }

  /** Gives the line on which the new question starts. */
  add(example: Example, family: Family): number | undefined {
    const { text } = this.drafts.current;
    const id = freshId(text, example);
    const added = withItem(text, exampleQuestion(example, id, this.#locale, family));
    this.refusal = added ? undefined : messages('desk', this.#locale).cannotAdd;
    if (!added) return undefined;
    this.edit(added);
    return added.split('\n').findIndex((line) => line.endsWith(`id: ${id}`)) + 1;
  }

  handOut(draft: Draft, version: string): void {
    this.#keep(withHandedOut(this.drafts, { ...draft, version, time: Date.now() }));
  }

  open(draft: Draft): void {
    this.refusal = undefined;
    this.#keep(replaced(this.drafts, draft));
  }

  async openFile(file: File): Promise<void> {
    const read = await textOfFile(file, this.#locale);
    if ('text' in read) this.open({ name: file.name, text: read.text });
    else this.refusal = read.refusal;
  }

  followLink(): void {
    const fragment = location.hash.slice(1);
    if (!/^v\d/.test(fragment)) return;
    const link = readDeskLink(fragment);
    if ('problem' in link)
      return void (this.refusal = messages('share', this.#locale).problems[link.problem]);
    // Otherwise a reload would open it again, over the edits that were made since.
    history.replaceState(null, '', location.pathname);
    const { work } = link;
    if (typeof work === 'string') return this.open({ name: UNNAMED, text: work });
    const { text } = this.drafts.current;
    const added = text === this.starter().text ? undefined : withQuestion(text, work);
    if (added) this.edit(added);
    else
      this.open({ name: UNNAMED, text: quizAround(work, messages('starter', this.#locale).fromWorkbench) });
  }

  #keep(drafts: Drafts): void {
    this.drafts = drafts;
    this.storageProblem = draftSlot.write(drafts);
  }
}
