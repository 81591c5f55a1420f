export const en = {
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
  examples: {
    choice: 'In which stage does a load work out its address?',
    program: 'Leave three times `a0` in `a1`.',
    performance:
      'The stages take 200, 100, 250, 300 and 100 ps, and a latch adds 20. What is the clock period?',
  },
  fromWorkbench: 'Questions from the workbench',
};
