export const site = {
  title: 'Five Stages',
  chapter: (number: number): string => `Chapter ${number}`,
  groups: {
    chapters: 'Chapters',
    study: 'Studying on your own',
    teaching: 'Classes and quizzes',
    reference: 'Reference',
  },
  instructionSet: 'Instruction set',
  darkTheme: 'Dark theme',
  notRemembered: 'This browser does not let the page save your choice, so it lasts only for this page.',
  updateReady: 'A newer version of the course is ready. Your work is kept.',
  update: 'Reload',
  notFound: 'There is no page at this address.',
  home: 'Go to the first page',
  /** What Starlight's search would otherwise leave in English, by its own names. */
  starlight: {} as Record<string, string>,
};
