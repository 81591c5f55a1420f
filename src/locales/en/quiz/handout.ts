import { plural } from '../plural.ts';

export const player = {
  needsScript: 'This quiz needs JavaScript. Save the file and open it in a browser.',
  language: 'Language',
  isa: 'Instruction set',
  id: 'Student ID',
  name: 'Name',
  idHelp: 'Your questions depend on your ID, so check it before you start.',
  needsId: 'Type your student ID.',
  start: 'Start',
  change: 'Change',
  question: (number: number): string => `Question ${number}`,
  answered: (count: number, total: number): string => `${count} of ${total} answered`,
  kept: 'Your work is kept in this browser. It is handed in only when you send the saved file to your instructor.',
  notKept:
    'This browser cannot keep your work, so a reload would lose it. Save your submission before you close the page.',
  leaveEmpty: 'Leave it as it is',
  clear: 'Clear my answer',
  unanswered: (numbers: string): string => `Not answered: ${numbers}.`,
  unreadable: (numbers: string): string => `Cannot be read in full: ${numbers}.`,
  save: 'Save submission',
  saved: (file: string): string => `Saved as ${file}. Hand that file in.`,
  changedSince: 'You have changed an answer since you saved. Save again.',
  finish: 'Erase my work from this computer',
  confirmFinish: 'Erase your answers from this browser? A file that you have saved is not touched.',
  score: (earned: number, possible: number): string => `${earned} of ${possible} points`,
  another: 'Another version',
  quizzes: {
    questions: (count: number): string => `${count} questions`,
    source: 'Open at the author’s desk',
  },
};

const changes = {
  diagram: 'The grid becomes a table of the cycle in which each instruction enters each stage.',
  dependences: 'The marks become a table that asks, for each instruction, which older ones it depends on.',
  nops: 'Many paddings are right, so it asks only for the fewest nops.',
  reorder: 'Many orders are right, so it asks only for the fewest cycles.',
  'delay-slot': 'It becomes a single choice, with no credit for a pick that is safe but slower.',
  exception: 'The cause and the squashed instructions are typed, and not picked.',
  program:
    'The platform cannot run a program, so it becomes an essay that you mark by hand. The solution is in its feedback.',
  'cloze-marks': 'Moodle gives a mark for each blank. Set its maximum mark when you add it to a quiz.',
  category: 'Its variants are a category of their own. Add one random question from it.',
  'ten-right': 'Moodle can share the marks among ten right options at most. The others earn nothing.',
};

export const sheet = {
  changes,
  yourCode: '# your code goes here',
  movable: (first: number, last: number): string => `Instructions ${first} to ${last} may move.`,
  inUnit: (unit: string): string => `(in ${unit})`,
  twoDecimals: '(to two decimals)',
  workOutDiagram: 'Work out the timing diagram.',
  entryCycles: 'Give the cycle in which each instruction enters each stage. The first cycle is 1.',
  olderLines:
    'In each blank give the numbers of the older instructions, in rising order, such as 1,3. Write 0 for none.',
  hazards: { unforwarded: 'Hazards', stalls: 'Those that stall' },
  fewestNops: 'Give only the number of nops.',
  fewestCycles: 'Give only the cycles that the whole program takes in the best order.',
  squashed: 'Squashed instructions',
  squashedHelp: 'List instructions by number, in rising order, such as 2,3. Write 0 for none.',
  causeHelp: (causes: string): string => `Give the cause by its letter: ${causes}.`,
  order: 'The numbers in their new order',
  nopsBefore: 'Nops before it',
  otherAnswers: 'Other answers can be as good as this one.',
  points: (points: number): string => `${points} ${plural(points, 'point')}`,
  version: (letter: string): string => `Version ${letter}`,
  name: 'Name',
  id: 'ID',
  key: (title: string): string => `Key: ${title}`,
};
