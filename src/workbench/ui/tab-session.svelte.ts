import * as z from 'zod/mini';
import type { Locale } from '../../locales/index.ts';
import { workSchema } from '../../notebook/share/work-schema.ts';
import { type LinkProblem, readFragment } from '../../notebook/share/read-link.ts';
import { type Work, WORK_FORMAT } from '../../notebook/share/work.ts';
import type { Stored } from '../../notebook/storage/format.ts';
import { type Reading, Slot, type StorageProblem } from '../../notebook/storage/slot.ts';
import { Bench, type Change } from './bench.svelte.ts';
import { newId, type Saved, SavedWorkStore, slotOf } from './saved-work.ts';

const text = z.catch(z.optional(z.string()), undefined);

/** What this tab shows, so that a reload or a change of language comes back to it. A damaged part is passed over. */
const schema = z.catch(
  z.object({
    id: text,
    link: text,
    example: text,
    /** Left out if the store has it. */
    work: z.catch(z.optional(workSchema), undefined),
    cycle: z.catch(z.coerce.number().check(z.refine(Boolean)), 1),
  }),
  { cycle: 1 },
);
type TabState = Partial<Stored<typeof schema>>;

/** Where the open work came from. A link or an example gets an `id` in the store when it is first edited. */
type Origin = Pick<TabState, 'id' | 'link' | 'example'>;

const tabSlot = new Slot<TabState>('workbench-tab', { version: WORK_FORMAT, schema }, () => sessionStorage);

/** One tab of the workbench: what it has open, and the keeping of it. */
export class TabSession {
  readonly store = new SavedWorkStore();
  bench: Bench = $state.raw() as Bench;
  origin: Origin = $state.raw({});
  storageProblem: StorageProblem | undefined = $state();
  linkProblem: LinkProblem | undefined = $state();
  /** Whether the store lacks the latest edit. */
  #unsaved = false;
  readonly #locale: Locale;

  constructor(locale: Locale, starter: { work: Work; example: string }) {
    this.#locale = locale;
    const tab = tabSlot.read().value ?? {};
    if (location.hash.slice(1) !== tab.link && this.followLink()) return;
    const work = tab.work ?? (tab.id === undefined ? undefined : slotOf(tab.id).read().value?.work);
    if (work) {
      this.#show({ ...work, cycle: tab.cycle }, { id: tab.id, link: tab.link, example: tab.example });
      if (tab.id && tab.work) this.#keep(tab.work, 'edit');
      return;
    }
    const { works, problem } = this.store.list();
    if (works.length > 0) this.#show(works[0].work, { id: works[0].id });
    else this.#show(starter.work, { example: starter.example });
    this.storageProblem = problem;
  }

  /** Opens the link in the address, if there is a sound one. */
  followLink(): boolean {
    const link = location.hash.slice(1);
    if (!link || document.getElementById(link)) return false;
    const reading = readFragment(link);
    this.linkProblem = 'problem' in reading ? reading.problem : undefined;
    if ('work' in reading) this.#show(reading.work, { link });
    return 'work' in reading;
  }

  /** Leaves what was open in the store. The reader's own files go there at once. */
  open(work: Work, origin: Origin = {}): void {
    this.#leaveLink();
    this.#show(work, origin);
    if (!origin.id && !origin.example) this.#keep(work, 'edit');
  }

  /** Takes a piece out of the store. If it is open, it stays open, as a link would. */
  remove(id: string): void {
    this.store.remove(id);
    if (id === this.origin.id) this.origin = {};
    this.remember();
  }

  remember(work = this.bench.snapshot()): void {
    const stored = this.origin.id !== undefined && !this.#unsaved;
    tabSlot.write({ ...this.origin, cycle: work.cycle, work: stored ? undefined : work });
  }

  /** Follows what another tab does to the same piece. Returns how to stop. */
  watch(id: string): () => void {
    return slotOf(id).watch(({ value }: Reading<Saved>) => {
      // An edit that could not be saved exists only here, so another tab does not replace it.
      if (this.#unsaved) return;
      if (value) return this.bench.replace(value.work);
      this.origin = {};
      this.remember();
    });
  }

  #show(work: Work, origin: Origin): void {
    this.origin = origin;
    this.#unsaved = false;
    this.bench = new Bench(work, this.#locale, (changed, change) => this.#keep(changed, change));
    this.remember(work);
  }

  #keep(work: Work, change: Change): void {
    if (change === 'edit') {
      if (this.origin.id === undefined) this.origin = { id: newId() };
      this.#leaveLink();
    }
    if (this.origin.id !== undefined) {
      this.storageProblem = this.store.save(this.origin.id, work);
      this.#unsaved = this.storageProblem !== undefined;
    }
    this.remember(work);
  }

  /** The address no longer describes what is open. */
  #leaveLink(): void {
    this.linkProblem = undefined;
    if (location.hash) history.replaceState(history.state, '', location.pathname + location.search);
  }
}
