import * as z from 'zod/mini';
import { openObject, type Stored } from '../../../notebook/storage/format.ts';
import { Slot } from '../../../notebook/storage/slot.ts';

/** The name is of the file that it is saved as. */
const draft = openObject({ name: z.string(), text: z.string() });
export type Draft = Stored<typeof draft>;

/** The text that a graded quiz was built from, which grading needs whatever is edited afterwards. */
const handedOut = openObject({ ...draft.shape, version: z.string(), time: z.number() });
export type HandedOut = Stored<typeof handedOut>;

/** What is on the desk, what was there before it was replaced, and what has been handed out. The latest come first. */
const schema = z.object({ current: draft, earlier: z.array(draft), handedOut: z.array(handedOut) });
export type Drafts = Stored<typeof schema>;

const MAX_EARLIER = 10;
const MAX_HANDED_OUT = 30;

export const draftSlot = new Slot<Drafts>('quiz-desk', { version: 1, schema });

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
