export const en = {
  opening:
    'Check it with `fivestage quiz verify FILE`. The manual is docs/quizzes.md, and docs/questions.md has every kind.',
  title: 'My first quiz',
  seed: 'with a student’s id, it picks their variants',
  machine: 'a preset, or { preset: bubble, branchStage: ID }',
  count: 'The simulator works out every answer. One that you state is checked against it.',
  measure: 'or stalls, cpi, mispredictions, ...',
  countPrompt: 'How many cycles does this take?',
  parameters: 'Parameters make variants: each <<name>> takes one of its values.',
  loopPrompt: 'How many cycles does this loop take?',
  generated: 'A generator writes a new program for each variant.',
  choice: 'An option with a claim is checked. One with only `correct: true` is reported as unverified.',
  choicePrompt: 'Which is true of this program?',
  options: ['Forwarding removes every stall.', 'The load makes the next instruction wait one cycle.'],
  fromWorkbench: 'Questions from the workbench',
};
