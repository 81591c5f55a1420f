import type { FaultKind } from '../../../../sim-core/records/result.ts';
import { plural } from '../plural.ts';

const causes: Record<FaultKind, string> = {
  overflow: 'Arithmetic overflow',
  trap: 'Trap',
  breakpoint: 'Breakpoint',
  'undefined-instruction': 'Undefined instruction',
  'fetch-misaligned': 'Misaligned fetch',
  'fetch-address': 'Fetch from a bad address',
  'load-misaligned': 'Misaligned load',
  'load-address': 'Load from a bad address',
  'load-page': 'Page fault on a load',
  'store-misaligned': 'Misaligned store',
  'store-address': 'Store to a bad address',
  'store-page': 'Page fault on a store',
  service: 'Service call',
  interrupt: 'Interrupt',
  'transfer-in-slot': 'Transfer in a delay slot',
  'memory-limit': 'Out of memory',
};

export const answering = {
  exercise: (number: string): string => `Exercise ${number}`,
  difficulty: { 1: 'Easy', 2: 'Medium', 3: 'Hard' },
  solved: 'Solved',
  attempts: (count: number): string => `${count} ${plural(count, 'attempt')}`,
  assume: 'Assume',
  baseline: 'Baseline',
  thisProgram: 'This program',
  atStart: 'At the start',
  wholeSource: 'The whole source, with its data',
  setup: {
    input: (text: string): string => `input ${text}`,
    output: (text: string): string => `output ${text}`,
    interrupt: (cycle: number, line?: number): string =>
      `interrupt${line ? ` ${line}` : ''} in cycle ${cycle}`,
    absent: (address: string): string => `the page at ${address} is absent`,
  },

  yourAnswer: 'Your answer',
  inBinary: 'Write control lines in binary, or X if a value does not matter.',
  inDecimal: 'Write a value in decimal, or in hexadecimal after 0x.',
  byName: 'Give a register by its name or its number.',
  instruction: 'Instruction',
  gridHelp:
    'Type a stage in each cell, or use the buttons. For a stall, repeat the stage, write * or leave the cell blank. The space bar and the arrow keys move.',
  cell: (row: number, instruction: string, cycle: number): string =>
    `Row ${row}, ${instruction}, cycle ${cycle}`,
  palette: 'Fill the chosen cell',
  stall: 'Stall',
  blank: 'Clear',
  ends: {
    from: (mark: number): string => `Dependence ${mark}: the older instruction`,
    to: (mark: number): string => `Dependence ${mark}: the younger instruction`,
    kind: (mark: number): string => `Dependence ${mark}: its kind`,
  },
  hazard: { unforwarded: 'a hazard', stalls: 'it stalls' },
  directOnly:
    'Mark only direct dependences through registers: those with no other write to the register in between.',
  hazardRule: {
    unforwarded: 'A hazard is one that needs a stall or forwarding.',
    stalls: 'Tick those that stall this machine.',
  },
  addMark: 'Add a dependence',
  removeMark: (mark: number): string => `Remove dependence ${mark}`,
  nopsHelp: 'Choose how many nops go before each instruction.',
  nopsBefore: (line: number, instruction: string): string =>
    `Nops before instruction ${line}, ${instruction}`,
  reorderHelp: 'Drag an instruction, or move it with its arrows.',
  moveUp: (line: number, instruction: string): string => `Move up ${line}, ${instruction}`,
  moveDown: (line: number, instruction: string): string => `Move down ${line}, ${instruction}`,
  moved: (instruction: string, place: number): string => `${instruction} is now in place ${place}.`,
  rules: {
    reorder:
      'An order is allowed if, whatever the starting values, these lines leave the same values in the registers and in memory. Leave overflow aside.',
    'delay-slot':
      'A choice is allowed if, whatever the starting values, the program prints the same and ends with the same values in the registers and in memory. Leave exceptions aside.',
    nops: 'Each instruction must read the values that it would read with no pipeline, whatever the starting values.',
  },
  dead: (registers: readonly string[]): string =>
    `The ${plural(registers.length, 'value')} left in ${registers.join(', ')} ${plural(registers.length, 'does', 'do')} not matter.`,
  mayAlias: 'Different base registers may reach the same word.',
  distinctBases: 'Different base registers never reach the same word.',
  slotHelp: 'Pick the instruction that goes into the delay slot.',
  keepNop: 'keep the nop',
  copied: 'copy the target',
  test: (number: number): string => `Test ${number}:`,
  hiddenTests: (count: number): string => `${count} ${plural(count, 'hidden test')} of the same kind`,
  budget: (cycles: number): string => `At most ${cycles} cycles`,
  forbidden: 'Not allowed:',
  predictorHelp: (bits: number): string =>
    `Write T for taken and N for not taken.${bits ? ` A state is the counter after the branch, in ${bits} ${plural(bits, 'binary digit')}.` : ''}`,
  branch: 'Branch',
  address: 'Address',
  outcome: 'Outcome',
  asked: { prediction: 'Prediction', state: 'State after' },
  tickSquashed: 'Tick the instructions that are squashed, including the one that faults or is interrupted.',
  addresses: 'The instructions and their addresses',
  parts: { epc: 'Saved PC (EPC), in hexadecimal', cause: 'Cause', cycle: 'Taken in cycle' },
  choose: 'Choose…',
  causes,
  pickOne: 'Pick one.',
  pickAll: 'Pick all that are right.',

  check: 'Check',
  hint: 'Hint',
  nextHint: 'Another hint',
  hintNumber: (number: number): string => `Hint ${number}`,
  showSolution: 'Show the solution',
  hideSolution: 'Hide the solution',
  unavailable:
    'The checker could not be loaded. Your answer is kept: reload the page when you are back online.',
  right: 'Right.',
  wrong: 'Not right.',
  undecided: 'Undecided.',
  partial: (percent: number): string => `Partly right: ${percent}%.`,
  noAttempt: 'This does not count as an attempt.',
  onLine: (line: number, column: number): string => `Line ${line}, column ${column}: `,
  or: 'Or: ',
  compare: 'Compare the two diagrams',
  showMine: 'Show the diagram of my answer',
  assumed: 'What your answer assumes',
  actual: 'What this machine does',
  yours: 'Your answer',
  solution: 'Solution',
  theRun: 'The run',
  allCycles: (count: number): string => `(${count} ${plural(count, 'cycle')})`,
  someCycles: (first: number, last: number, count: number): string =>
    `(cycles ${first} to ${last} of ${count})`,

  practice: {
    topic: 'Topic',
    mixed: 'Any, favouring my mistakes',
    difficulty: 'Difficulty',
    another: 'New question',
    next: 'Next question',
    record: 'Your first attempts',
    right: 'Right',
    wrong: 'Wrong',
  },
  progress: {
    /** Around the number of exercises that are solved. */
    solved: (total: number): [string, string] => ['', ` of ${total} exercises solved`],
    export: 'Export progress',
    import: 'Import progress',
    imported: (count: number): string =>
      `Your work on ${count} ${plural(count, 'exercise')} has been added to what was here.`,
    problems: {
      'too-large': (name: string): string =>
        `${name} is larger than 4 MB, so it is not a progress file. Nothing has changed.`,
      'not-progress': (name: string): string =>
        `${name} is not a progress file of this course. Nothing has changed.`,
      newer: (name: string): string =>
        `${name} comes from a newer version of the course. Nothing has changed.`,
      damaged: (name: string): string => `${name} is damaged or cut short. Nothing has changed.`,
    },
  },
};
