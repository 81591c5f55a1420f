// What the player keeps in the browser. Each version of a quiz has keys of its own.
import { FAMILIES, type Family } from '../../../questions/model/question.ts';
import { normalId, type Student } from '../../student.ts';
import { type Progress, PROGRESS_FORMAT } from '../../../questions/ui/progress/progress.ts';
import { type Format, isRecord, Slot } from '../../../notebook/storage/slot.ts';

export interface SignedInStudent extends Student {
  readonly isa: Family;
}
export type Answers = Readonly<Record<string, unknown>>;

/** Answers are kept by id and instruction set, so that mending a mistyped id loses nothing. */
export interface Kept {
  /** Who is signed in. Browsers already hold it under this key. */
  readonly sitter?: SignedInStudent;
  readonly papers: Readonly<Record<string, Answers | undefined>>;
}

export const keyOf = ({ id, isa }: SignedInStudent): string => `${isa} ${normalId(id)}`;

const PAPERS: Format<Kept> = {
  version: 1,
  parse(data) {
    if (!isRecord(data) || !isRecord(data.papers) || !Object.values(data.papers).every(isRecord))
      return undefined;
    const { sitter } = data;
    const known =
      isRecord(sitter) &&
      typeof sitter.id === 'string' &&
      typeof sitter.name === 'string' &&
      FAMILIES.some((isa) => isa === sitter.isa);
    return { papers: data.papers, sitter: known ? sitter : undefined } as Kept;
  },
};

const ROUND: Format<number> = {
  version: 1,
  parse: (data) => (Number.isSafeInteger(data) && Number(data) >= 0 ? Number(data) : undefined),
};

export const papersSlot = (version: string): Slot<Kept> => new Slot(`quiz:${version}`, PAPERS);

export const practiceSlot = (version: string): Slot<Progress> =>
  new Slot(`quiz-practice:${version}`, PROGRESS_FORMAT);

/** How often the student has asked for another version. */
export const roundSlot = (version: string): Slot<number> => new Slot(`quiz-practice:${version}:round`, ROUND);
