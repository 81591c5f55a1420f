import type { Locale } from '../../../messages/locale.ts';
import { shareMessages } from '../../../messages/share/index.ts';
import { starterMessages } from '../../../messages/quiz/starter/index.ts';
import { SCHEMA_FILE } from '../../../quiz/files.ts';
import { starterQuiz } from '../../../quiz/starter.ts';
import { parseWork } from '../../share/parse-work.ts';
import { readFragmentAs } from '../../share/read-link.ts';
import { preference } from '../../storage/preferences.ts';
import { isRecord, type StorageProblem } from '../../storage/slot.ts';
import { siteAddress, textOfFile } from '../quiz-file.ts';
import { type Draft, type Drafts, draftSlot, replaced } from './draft.ts';
import { quizAround, withQuestion } from './from-work.ts';

const UNNAMED = 'quiz.yaml';

/** The quiz on the desk. Whatever replaces it, it can be had back from `earlier`. */
export class Desk {
  drafts: Drafts;
  storageProblem: StorageProblem | undefined = $state();
  /** Why a file or a link was not opened. */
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
    return { name: UNNAMED, text: starterQuiz(this.#locale, preference('isa'), siteAddress(SCHEMA_FILE)) };
  }

  edit(text: string): void {
    this.#keep({ ...this.drafts, current: { ...this.drafts.current, text } });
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

  /** A link holds a whole quiz, or work from the workbench to add to the author's own. */
  followLink(): void {
    const fragment = location.hash.slice(1);
    if (!/^v\d/.test(fragment)) return;
    const link = readFragmentAs(fragment, (json) =>
      isRecord(json) && typeof json.quiz === 'string' ? json.quiz : parseWork(json),
    );
    if ('problem' in link) return void (this.refusal = shareMessages[this.#locale].problems[link.problem]);
    // Otherwise a reload would open it again, over the edits that were made since.
    history.replaceState(null, '', location.pathname);
    const { work } = link;
    if (typeof work === 'string') return this.open({ name: UNNAMED, text: work });
    const { text } = this.drafts.current;
    const added = text === this.starter().text ? undefined : withQuestion(text, work);
    if (added) this.edit(added);
    else this.open({ name: UNNAMED, text: quizAround(work, starterMessages[this.#locale].fromWorkbench) });
  }

  #keep(drafts: Drafts): void {
    this.drafts = drafts;
    this.storageProblem = draftSlot.write(drafts);
  }
}
