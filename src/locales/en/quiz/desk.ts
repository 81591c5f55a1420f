import { plural } from '../grammar/plural.ts';

export const desk = {
  needsScript: 'The desk needs JavaScript, and starts as soon as that has loaded.',
  source: 'The quiz, in YAML',
  blank: 'New',
  save: 'Save',
  grade: 'Gradebook',
  dialogs: { open: 'Open', share: 'Share', add: 'Add a question', handOut: 'Hand out' },
  chooseQuiz: 'Choose a quiz file',
  handedOut: 'Handed out to be graded',
  earlier: 'Earlier on this desk',
  lines: (count: number): string => `${count} ${plural(count, 'line')}`,
  tooLarge: (name: string): string => `${name} is too large to be a quiz, so it was not opened.`,
  unreadable: (name: string): string => `${name} could not be read.`,
  sharing:
    'This link holds the whole quiz with its answers, so it is for colleagues and not for students. Nothing is uploaded.',
  tooLongToShare: 'This quiz is too large for a link. Save it, and pass on the file.',
  cannotAdd:
    'No question was added. The quiz must first be valid YAML, with at least one item under “questions”.',
  generated: { name: 'Generated', summary: 'A new program for each variant, on a topic.' },
  makeQuestion: 'Make a question',
  oneFile: 'A question takes one source file, with no data image or entry label.',

  view: 'View',
  views: { answers: 'Answers', graded: 'As graded', practice: 'As practice' },
  working: 'Progress',
  failed: 'This could not be done. Your work is unharmed: check your connection, and reload the page.',
  summary: (verified: number, unverified: number, problems: number): string =>
    [
      `${verified} verified`,
      unverified > 0 && `${unverified} unverified`,
      problems > 0 && `${problems} ${plural(problems, 'problem')}`,
    ]
      .filter(Boolean)
      .join(', '),
  statuses: { verified: 'Verified', unverified: 'Unverified', failed: 'Failed' },
  undecided: 'Undecided: this answer is the best that was found, and is not proved to be the best.',
  unverified: 'The simulator cannot check this key, so it rests on your word.',
  line: (line: number): string => `Go to line ${line}`,
  answer: 'Answer:',
  spread: (variants: number, answers: number, most: number): string =>
    `${variants} variants with ${answers} ${plural(answers, 'different answer')}.${most > 1 ? ` At most ${most} have the same one.` : ''}`,
  derivation: 'Derivation',
  derivationOf: (variant: number): string => `Derivation of variant ${variant}, this student’s`,

  eitherIsa: 'Students choose (exports: MIPS)',
  versions: 'Versions of the paper',
  outputs: {
    graded: [
      'Graded quiz',
      'One HTML file that works offline and holds no answers. Students save a submission.',
    ],
    practice: ['Practice quiz', 'One HTML file with feedback, hints and solutions.'],
    moodle: ['Moodle XML', 'For Moodle’s question bank.'],
    qti: ['QTI 1.2', 'A zip for Canvas.'],
    paper: ['Paper and key', 'A zip of two files to print from a browser, with blank diagrams.'],
  },
  keepFile: (version: string): string =>
    `This is version ${version}. Grading needs the same version. This browser keeps each graded quiz, but save the file too.`,

  book: {
    quiz: 'The quiz',
    fromDesk: 'Choose from the desk',
    onDesk: 'On the desk now',
    needsQuiz: 'Now choose the quiz that these answer.',
    opened: (title: string, version: string): string => `${title}, version ${version}`,
    submissions: 'Submissions',
    chooseFiles: 'Choose files or a zip',
    chooseFolder: 'Choose a folder',
    files: (count: number): string => `${count} ${plural(count, 'file')}`,
    clear: 'Clear',
    mendFirst: 'Nothing is graded until the quiz passes verification.',
    graded: (students: number, refused: number): string =>
      `${students} ${plural(students, 'student')} graded${refused > 0 ? `, ${refused} ${plural(refused, 'file')} not graded` : ''}.`,
    saves: { grades: 'Save grades (CSV)', questions: 'Save questions (CSV)', answers: 'Save answers (CSV)' },
    questions: 'Questions',
    students: 'Students',
    misconceptions: 'Commonest misconceptions',
  },
};

export const starter = {
  title: 'My first quiz',
  seed: 'The seed and a student’s id pick their variants.',
  machine: 'Others: bubble (no forwarding), early-branch, { branchStage: MEM }.',
  count: 'The simulator works out the answer, and checks one that you state.',
  measure: 'or stalls, cpi, ...',
  countPrompt: 'How many cycles does this take?',
  parameters: 'Parameters make variants: each <<name>> takes one of its values.',
  loopPrompt: 'How many cycles does this loop take?',
  generated: 'A generator writes a new program for each variant.',
  choice: 'The simulator checks an option that has a claim.',
  choicePrompt: 'Which is true of this program?',
  options: ['Forwarding removes every stall.', 'The load makes the next instruction wait one cycle.'],
  fromWorkbench: 'Questions from the workbench',
};
