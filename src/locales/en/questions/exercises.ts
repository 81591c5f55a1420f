import type { Measure } from '../../../questions/model/question.ts';
import { say } from '../../phrasing/by-code.ts';
import { codes } from '../../phrasing/source-text.ts';
import type { Wording } from '../../wording.ts';
import { plural } from '../plural.ts';
import { proofs } from '../proofs.ts';
import { explain } from '../views/diagram.ts';

const { cycles } = explain;
const way = (taken: boolean): string => (taken ? 'taken' : 'not taken');

const COUNTS: Record<Measure, readonly [name: string, question: string]> = {
  cycles: ['Cycles', 'How many cycles does this program take?'],
  instructions: ['Instructions', 'How many instructions complete?'],
  cpi: [
    'CPI',
    'What is the CPI of this run, counting the cycles that fill the pipeline? Give two decimals, or a fraction.',
  ],
  ipc: [
    'IPC',
    'How many instructions complete per cycle, over the whole run? Give two decimals, or a fraction.',
  ],
  stalls: ['Stall cycles', 'How many cycles are lost to data and structural hazards?'],
  'load-use-stalls': ['Load-use stalls', 'How many cycles are spent waiting for a load?'],
  lost: ['Lost cycles', 'How many cycles are lost in all, apart from filling the pipeline?'],
  'lost-data': ['Cycles lost to data hazards', 'How many cycles are lost to data hazards?'],
  'lost-control': ['Cycles lost to control hazards', 'How many cycles are lost to branches and jumps?'],
  'lost-structural': ['Cycles lost to structural hazards', 'How many cycles are lost to structural hazards?'],
  'lost-exception': [
    'Cycles lost to exceptions',
    'How many cycles are lost to exceptions and service calls?',
  ],
  branches: ['Branches', 'How many conditional branches are executed?'],
  'taken-branches': ['Taken branches', 'How many conditional branches are taken?'],
  mispredictions: ['Mispredictions', 'How many branches are mispredicted?'],
  accuracy: ['Accuracy', 'What percentage of the branches is predicted correctly?'],
  squashed: ['Squashed instructions', 'How many instructions are fetched and then squashed?'],
  forwards: ['Forwarded operands', 'How many operands are forwarded?'],
  exceptions: ['Exceptions', 'How many exceptions enter a handler?'],
  interrupts: ['Interrupts', 'How many interrupts are taken?'],
  speedup: [
    'Speed-up',
    'How many times faster than the baseline is this run, at the same clock rate? Give two decimals, or a fraction.',
  ],
  saved: ['Cycles saved', 'How many cycles does this run save, compared with the baseline?'],
};
const measures = Object.fromEntries(
  Object.entries(COUNTS).map(([key, [name]]) => [key, name]),
) as Wording['measures'];

const quantities: Wording['quantities'] = {
  period: 'Clock period',
  frequency: 'Clock rate',
  latency: 'Latency',
  throughput: 'Throughput',
  cpi: 'CPI',
  cycles: 'Cycles',
  time: 'Time',
  speedup: 'Speed-up',
};
const PARTS = {
  epc: 'the EPC',
  cause: 'the cause',
  cycle: 'the cycle in which it is taken',
  squashed: 'the instructions that are squashed',
};
const EFFECTS = { hazard: 'a hazard', 'no-hazard': 'no hazard', stall: 'it stalls', 'no-stall': 'no stall' };
const list = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
const equation = (name: string, working: string | undefined, value: string): string =>
  `${[name, working, value].filter(Boolean).join(' = ')}.`;
const blanks: Wording['tasks']['value'] = ({ cycle, fields }) =>
  `Give ${list(fields.map(({ name }) => `\`${name}\``))} ${cycle === undefined ? 'when the program has ended' : `in cycle ${cycle}`}.`;

export const exercises: Wording = {
  kinds: {
    count: 'Count',
    performance: 'Calculation',
    diagram: 'Timing diagram',
    signals: 'Signals',
    value: 'Value',
    dependences: 'Dependences',
    nops: 'Insert nops',
    reorder: 'Reorder',
    'delay-slot': 'Delay slot',
    program: 'Write a program',
    predictor: 'Trace a predictor',
    exception: 'Exception',
    choice: 'Choice',
  },
  topics: {
    'single-cycle': 'The single-cycle datapath',
    pipelining: 'The pipelined datapath',
    hazards: 'Hazards',
    forwarding: 'Forwarding',
    control: 'Control hazards',
    prediction: 'Branch prediction',
    exceptions: 'Exceptions and interrupts',
    performance: 'Performance',
    'multi-unit': 'Multi-cycle units',
    'multiple-issue': 'Multiple issue',
    testing: 'Testing your own CPU',
  },
  measures,
  quantities,
  tasks: {
    count: ({ measure }) => COUNTS[measure][1],
    performance: ({ find, unit }) => `${quantities[find]}${unit ? `, in ${unit}` : ''}?`,
    diagram: ({ stages }) =>
      stages.length === 1
        ? 'Mark the cycle in which each instruction runs.'
        : 'Fill in the timing diagram. For a stall, repeat the stage or write `*`.',
    signals: blanks,
    value: blanks,
    dependences: ({ kinds, hazards }) =>
      `Mark each direct ${kinds.join(', ')} dependence through a register` +
      (hazards === false
        ? '.'
        : hazards === 'stalls'
          ? ', and say which of them stall this machine.'
          : ', and say which are hazards: those that need a stall or forwarding.'),
    nops: () =>
      'This machine never stalls. Insert the fewest nops with which every instruction reads the right values.',
    reorder: () => 'Reorder the instructions so that the program does the same in the fewest cycles.',
    'delay-slot': () =>
      'Choose an instruction for the delay slot, so that the program does the same in the fewest cycles.',
    program: ({ budget }) =>
      `Write a program that passes the tests${budget ? `, each within ${cycles(budget)}` : ''}.`,
    predictor: ({ ask }) =>
      `For each branch, give ${list(ask.map((what) => (what === 'state' ? 'the counter after it' : 'the prediction (T or N)')))}.`,
    exception: ({ nth, ask }) =>
      `For ${nth === 1 ? 'the first exception or interrupt' : `exception or interrupt number ${nth}`}, give ${list(ask.map((part) => PARTS[part]))}.` +
      (ask.includes('squashed') ? ' An instruction that faults is squashed too.' : ''),
    choice: ({ multiple }) => (multiple ? 'Choose all that are right.' : 'Choose one.'),
  },
  hints: {
    identity:
      'Cycles = instructions that complete + cycles to fill the pipeline + lost cycles. Find each part in turn.',
    'per-instruction':
      'Nothing overlaps on this machine. Add up the cycles of each instruction that is executed.',
    'walk-through': 'Follow the program one instruction at a time, and note which way each branch goes.',
    'find-dependences':
      'Look for an instruction that reads a register written by one of the three before it. When is the value ready, and when is it needed?',
    'follow-branches':
      'Each time fetch goes the wrong way, one cycle is lost for each stage before the one that resolves the branch or jump.',
    'memory-port': 'With one memory port, nothing can be fetched while a load or store is in MEM.',
    'iron-law': 'Time = instructions × CPI × clock period.',
    'slowest-stage':
      'The clock must cover the slowest thing done in one cycle, and the pipeline register too if there is one.',
    penalties:
      'Each kind of event adds to the CPI: the share of all instructions that meet it, times the cycles it costs.',
    ratio: 'Count the cycles of both runs separately, then compare them.',
    'stall-holds-younger':
      'Go row by row. When an instruction stalls, those behind it stay where they are, and those ahead go on.',
    'place-instructions':
      'First work out which instruction is in each stage in that cycle. Remember the stalls before it.',
    'forward-codes':
      'Compare the sources of the instruction in EX with the destinations in EX/MEM (10) and MEM/WB (01). The younger result wins, and register 0 is never forwarded.',
    'control-lines':
      'Ask what the instruction needs: where does the ALU get its second operand, is memory used, and is a register written?',
    'follow-values': 'Follow the values in order, and note in which cycle each register is read and written.',
    'latest-writer':
      'For each register that an instruction reads, look upwards for the nearest instruction that writes it.',
    'nop-distance':
      'A nop adds one to the distance of every dependence that crosses it, so one nop can serve two.',
    'fill-gaps':
      'Find each stall, then an independent instruction that can go between the writer and the reader. Starting loads early helps.',
    'slot-always-runs':
      'The instruction in the slot runs whichever way the branch goes, and after the branch has read its operands.',
    'slot-sources':
      'Try an instruction from before the branch first. One from after it must be harmless on the other path.',
    'correct-first':
      'Make it right first, for every input and not only the tests shown. Then look for lost cycles.',
    'predict-then-train':
      'Predict from the state as it is before the branch. Only then update it with the outcome.',
    precise:
      'Everything older than the faulting instruction completes. It and everything younger leave no trace.',
    'each-option': 'Test each option on its own, and try to find a case in which it fails.',
  },
  unreadable: {
    empty: () => 'Enter an answer first.',
    malformed: () => 'This answer does not fit the question.',
    'too-long': () => 'This answer is too long.',
    'not-a-number': () => 'That could not be read as a number. Write it like 13, 1.2, 6/5 or 0xD.',
    'not-whole': () => 'The answer here is a whole number.',
    'pick-one': () => 'Choose just one option.',
    'not-in-range': ({ max }) => `Enter a number from 0 to ${max}.`,
    'not-bits': ({ bits }) => (bits === 1 ? 'Enter 0 or 1.' : `Enter ${bits} binary digits.`),
    'not-one-of': ({ text, valid }) => `“${text}” could not be read. Use one of ${valid.join(', ')}.`,
    assembly: () => 'The program does not assemble yet.',
  },
  notes: {
    'look-at': ({ first, second }) => `Look at \`${first}\`${second ? ` and \`${second}\`` : ''}.`,
    'round-less': () => 'That is close. Keep more digits, and round only at the end.',
    baseline: () => 'The baseline:',
    'this-design': () => 'The one asked about:',
    'as-written': () => 'As first written:',
    'best-order': () => 'Reordered:',
    'ends-otherwise': () => 'With the question’s own starting values, the program no longer ends as it did.',
    'keep-nop': () => 'No instruction can safely save a cycle here, so the nop stays.',
    'no-dependences': () => 'There are no such dependences.',
    'more-options': () => 'What you chose is right, but there is more.',
    executed: ({ instructions, cycles: n }) =>
      `${cycles(n)} for the ${instructions} ${plural(instructions, 'instruction')} completed.`,
    fill: ({ cycles: n }) => `${cycles(n)} in which the pipeline fills, and nothing completes.`,
    'other-losses': ({ cycles: n }) => `${cycles(n)} lost later in the run.`,
    'class-cycles': ({ instructions, each }) =>
      `${instructions} ${plural(instructions, 'instruction')} at ${cycles(each)} each.`,
    total: ({ terms, cycles: n }) =>
      `In all, ${terms.length > 1 ? `${terms.join(' + ')} = ` : ''}${cycles(n)}.`,
    measured: ({ measure, working, value }) => equation(measures[measure], working, value),
    calculated: ({ quantity, working, value }) => equation(quantities[quantity], working, value),
    branches: ({ total, taken, mispredicted }) =>
      `Branches executed: ${total}, of which ${taken} taken and ${mispredicted} mispredicted.`,
    field: ({ name, value }) =>
      value === 'X' ? `\`${name}\` does not matter here.` : `\`${name}\` = ${value}.`,
    'wrong-fields': ({ names }) => `Look again at ${codes(names)}.`,
    'wrong-cell': ({ instruction, cycle }) =>
      `The first wrong cell is that of \`${instruction}\` in cycle ${cycle}.`,
    'wrong-step': ({ step }) => `The first mistake is at branch ${step}.`,
    'wrong-part': ({ part }) => `Look again at ${PARTS[part]}.`,
    marks: ({ missing, extra, misjudged }) =>
      [
        missing > 0 && `You have missed ${missing} ${plural(missing, 'dependence')}.`,
        extra > 0 &&
          `${extra} of your marks ${plural(extra, 'is not a direct dependence', 'are not direct dependences')}.`,
        misjudged > 0 &&
          `For ${misjudged} ${plural(misjudged, 'dependence')}, the pair is right, but think again about its tick.`,
      ]
        .filter(Boolean)
        .join(' '),
    dependence: ({ kind, from, to, register, distance, effect }) =>
      `${kind} on \`${register}\` from \`${from}\` to \`${to}\`, at distance ${distance}${effect ? `: ${EFFECTS[effect]}` : ''}.`,
    'too-close': ({ consumer, producer, register, example }) =>
      `\`${consumer}\` would read \`${register}\` before \`${producer}\` can deliver it.` +
      (example?.outcome.code === 'value'
        ? ` ${proofs.start(example)} It then reads ${example.outcome.found}, and should read ${example.outcome.expected}.`
        : ''),
    'spare-nops': ({ used }) =>
      `The program is right with ${used} ${plural(used, 'nop')}, but fewer will do.`,
    'insert-nops': ({ count: n, before }) => `Put ${n} ${plural(n, 'nop')} before \`${before}\`.`,
    'fewest-nops': ({ count: n }) =>
      n === 0 ? 'No nop is needed.' : `That makes ${n} ${plural(n, 'nop')}, and no placing needs fewer.`,
    broken: ({ kind, first, second, register }) =>
      `\`${first}\` must stay before \`${second}\`: ${register ? `they have a ${kind} dependence on \`${register}\`` : 'they may use the same word of memory'}.`,
    counterexample: ({ example }) => proofs.counterexample(example),
    undecided: ({ limit }) =>
      `It is not known whether this does the same as the original: ${say(proofs.limits, limit)}.`,
    'no-saving': ({ cycles: n, original }) =>
      `This takes ${cycles(n)}, against ${original} as first written.`,
    'not-stalls': ({ cycles: n }) =>
      `Of these, ${cycles(n)} only ${plural(n, 'passes', 'pass')} while a slow unit finishes its work. Nothing is held up by a hazard, so that does not count here.`,
    takes: ({ cycles: n, original, best }) =>
      `This does the same in ${cycles(n)}, against ${original} as first written. ${{ proven: 'That is the best.', known: 'No better order is known.', no: 'It can be done in fewer.' }[best]}`,
    listing: ({ program }) => `\`\`\`\n${program.trimEnd()}\n\`\`\``,
    'fill-slot': ({ instruction, copied }) =>
      copied
        ? `Copy \`${instruction}\` into the slot, and branch to the instruction after it.`
        : `Move \`${instruction}\` into the slot.`,
    forbidden: ({ name }) => `This question does not allow \`${name}\`.`,
    prediction: ({ step, predicted, taken, before, after }) =>
      `Branch ${step} is predicted ${way(predicted)} and is ${way(taken)}: ${predicted === taken ? 'right' : 'wrong'}.${before ? ` Counter ${before} → ${after}.` : ''}`,
    exception: ({ fault, instruction, stage, cycle, epc }) =>
      fault === 'interrupt' || instruction === undefined
        ? `In cycle ${cycle} the machine takes ${explain.faults[fault]}. It saves ${epc}, the address of the oldest instruction that has not completed.`
        : `\`${instruction}\` causes ${explain.faults[fault]}, which is taken ${stage ? `in ${stage} ` : ''}in cycle ${cycle}. The EPC is ${epc}.`,
    squashed: ({ instructions }) =>
      instructions.length > 0 ? `Squashed: ${codes(instructions)}.` : 'Nothing is squashed.',
    option: ({ option, right, found }) =>
      `Option ${String.fromCharCode(64 + option)} is ${right ? 'right' : 'wrong'}${found ? ` (the simulator gives ${found})` : ''}.`,
  },
  outcomes: {
    passed: ({ cycles: n }) => `passed in ${cycles(n)}`,
    failed: () => 'failed',
    endless: ({ limit }) => `the program does not end; it was stopped after ${cycles(limit)}`,
    'too-slow': ({ cycles: n, budget }) => `right, but it takes ${cycles(n)} and the budget is ${budget}`,
    'missing-label': ({ name }) => `the test needs the label \`${name}\``,
    'labels-overlap': ({ first, second }) =>
      `\`${first}\` and \`${second}\` share a word of memory, and each needs room of its own`,
    mismatch: ({ where, expected, found }) =>
      where
        ? `\`${where}\` should be ${expected}, but is ${found}`
        : `the output should be ${JSON.stringify(expected)}, but is ${JSON.stringify(found)}`,
  },
  faulted: (fault) => `stopped by ${fault}`,
  test: (test, hidden, outcome) => `Test ${test}${hidden ? ' (hidden)' : ''}: ${outcome}.`,
  loss: (n, why) => `${cycles(n)} lost: ${why}`,
  cycle: (cycle, stages, hazards) => `In cycle ${cycle}: ${stages}. ${hazards}`.trim(),
  bubble: 'bubble',
  writes: (cycle, who, register, value, stale) =>
    `In cycle ${cycle}, \`${who}\` writes ${value} to \`${register}\`${stale ? ', having read an old value' : ''}.`,
};
