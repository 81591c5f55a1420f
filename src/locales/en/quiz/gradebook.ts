import { plural } from '../grammar/plural.ts';

export const gradebook = {
  columns: {
    id: 'ID',
    name: 'Name',
    total: 'Total',
    possible: 'Out of',
    percent: 'Percent',
    question: 'Question',
    title: 'Title',
    points: 'Points',
    successRate: 'Success rate (%)',
    meanScore: 'Mean score (%)',
    misconception: 'Misconception',
    students: 'Students',
    status: 'Result',
    answer: 'Answer',
    expected: 'Right answer',
    reason: 'Reason',
  },
  statuses: {
    right: 'Right',
    partial: 'Partly right',
    wrong: 'Wrong',
    unreadable: 'Unreadable',
    blank: 'Blank',
    undecided: 'Undecided',
  },
  reasons: {
    partial: 'Only a part of it is right.',
    wrong: 'It is not the right answer.',
    unreadable: 'It could not be read.',
    blank: 'No answer was given.',
    undecided: 'It was neither proved right nor shown wrong.',
    faultyKey: 'The question has no sound key. Mend it and grade again, or mark this by hand.',
    emptyPart: 'A blank was left empty.',
  },
  despiteFaults:
    'The quiz has faults. Marks follow the engine’s answers, and a question with no sound key is left undecided.',
  undecided: (count: number): string =>
    `${count} ${plural(count, 'answer was', 'answers were')} neither proved right nor shown wrong, and ${plural(count, 'has', 'have')} no points yet. Mark by hand what the table of answers lists as Undecided.`,
};

export const submissions = {
  oversized: (): string => 'It is larger than 1 MB, which no submission is.',
  damaged: (): string => 'It is damaged or cut short. Ask the student to save it again.',
  'not-submission': (): string => 'It is not a submission file. A student makes one with "Save submission".',
  newer: (): string => 'It comes from a newer release of Five Stages.',
  'no-id': (): string => 'It has no student id.',
  'other-version': ({ title, version }: { title: string; version: string }): string =>
    `It is for another quiz, or another version of this one: "${title}", version ${version}. Grade it with the quiz as it was when it was handed out.`,
  copy: ({ id, kept }: { id: string; kept: string }): string =>
    `It is a duplicate: ${kept} has the same id, ${id}, and the same answers.`,
  superseded: ({ id, kept }: { id: string; kept: string }): string =>
    `It is a duplicate with other answers: ${kept} has the same id, ${id}, is the latest, and was graded.`,
  'shared-id': ({ id, kept }: { id: string; kept: string }): string =>
    `${kept} has the same id, ${id}, under another name. That one is the latest, and was graded. Ask whose id it is.`,
  'damaged-zip': (): string =>
    'The zip is damaged, encrypted or packed in an unusual way. Whatever could be read of it was graded.',
  'nested-zip': (): string => 'It is a zip inside a zip. Unpack it first.',
  'too-much': (): string =>
    'There are more than 5,000 files or 128 MB, so the rest was not read. Grade them in parts.',
  unreadable: ({ cause }: { cause: string }): string => `It cannot be read: ${cause}.`,
};
