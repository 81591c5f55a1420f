import { isRecord, Slot } from '../../storage/slot.ts';

export interface Draft {
  /** Of the file that it is saved as. */
  readonly name: string;
  readonly text: string;
}

/** What is on the desk, and what was there before it was replaced, the latest first. */
export interface Drafts {
  readonly current: Draft;
  readonly earlier: readonly Draft[];
}

const MOST_EARLIER = 10;
const isDraft = (value: unknown): value is Draft =>
  isRecord(value) && typeof value.name === 'string' && typeof value.text === 'string';

export const draftSlot = new Slot<Drafts>('quiz-desk', {
  version: 1,
  parse: (data) =>
    isRecord(data) && isDraft(data.current) && Array.isArray(data.earlier) && data.earlier.every(isDraft)
      ? { current: data.current, earlier: data.earlier }
      : undefined,
});

export function replaced(drafts: Drafts | undefined, next: Draft): Drafts {
  const before = drafts ? [drafts.current, ...drafts.earlier] : [];
  return { current: next, earlier: before.filter(({ text }) => text !== next.text).slice(0, MOST_EARLIER) };
}

/** Good enough to tell drafts apart by, even ones that cannot be parsed. */
export const titleIn = ({ text }: Draft): string => /^title:\s*(.{0,80})/m.exec(text)?.[1] ?? '';
