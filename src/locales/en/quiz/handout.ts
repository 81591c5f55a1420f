import { plural } from '../grammar/plural.ts';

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
  'cloze-marks': 'Moodle gives a mark for each blank. Set its maximum mark when you add it to a quiz.',
  category: 'Its variants are a category of their own. Add one random question from it.',
  'ten-right': 'Moodle can share the marks among ten right options at most. The others earn nothing.',
};

export const sheet = {
  changes,
  inUnit: (unit: string): string => `(in ${unit})`,
  otherAnswers: 'Other answers can be as good as this one.',
  points: (points: number): string => `${points} ${plural(points, 'point')}`,
  version: (letter: string): string => `Version ${letter}`,
  name: 'Name',
  id: 'ID',
  key: (title: string): string => `Key: ${title}`,
};
