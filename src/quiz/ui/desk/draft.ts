import { isRecord, Slot } from '../../../notebook/storage/slot.ts';

export interface Draft {
  /** Of the file that it is saved as. */
  readonly name: string;
  readonly text: string;
}

/** The text that a graded quiz was built from, which grading needs whatever is edited afterwards. */
export interface HandedOut extends Draft {
  readonly version: string;
  readonly time: number;
}

/** What is on the desk, what was there before it was replaced, and what has been handed out. The latest come first. */
export interface Drafts {
  readonly current: Draft;
  readonly earlier: readonly Draft[];
  readonly handedOut: readonly HandedOut[];
}

const MAX_EARLIER = 10;
const MAX_HANDED_OUT = 30;

const isDraft = (value: unknown): value is Draft =>
  isRecord(value) && typeof value.name === 'string' && typeof value.text === 'string';
const isHandedOut = (value: unknown): value is HandedOut =>
  isRecord(value) && typeof value.version === 'string' && typeof value.time === 'number' && isDraft(value);
const areAll = <T>(list: unknown, is: (item: unknown) => item is T): list is T[] =>
  Array.isArray(list) && list.every(is);

export const draftSlot = new Slot<Drafts>('quiz-desk', {
  version: 1,
  parse: (data) =>
    isRecord(data) &&
    isDraft(data.current) &&
    areAll(data.earlier, isDraft) &&
    areAll(data.handedOut, isHandedOut)
      ? { current: data.current, earlier: data.earlier, handedOut: data.handedOut }
      : undefined,
});

export function replaced(drafts: Drafts | undefined, { name, text }: Draft): Drafts {
  const before = drafts ? [drafts.current, ...drafts.earlier] : [];
  return {
    current: { name, text },
    earlier: before.filter((draft) => draft.text !== text).slice(0, MAX_EARLIER),
    handedOut: drafts?.handedOut ?? [],
  };
}

export function withHandedOut(drafts: Drafts, latest: HandedOut): Drafts {
  const others = drafts.handedOut.filter(({ version }) => version !== latest.version);
  return { ...drafts, handedOut: [latest, ...others].slice(0, MAX_HANDED_OUT) };
}

/** Good enough to tell drafts apart by, even ones that cannot be parsed. */
export const titleIn = ({ text }: Draft): string =>
  /^title:\s*(?:\{?\s*en:\s*)?['"]?([^\n'"]{0,80})/m.exec(text)?.[1] ?? '';
