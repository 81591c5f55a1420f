import type { Problem, Requirement } from '../../../questions/problems.ts';
import { describeDiagnostic } from '../../assembler/index.ts';
import type { ByCode } from '../../by-code.ts';
import { describeFault, describeMachineProblem, describeSetupProblem } from '../../run/index.ts';
import { describeOutcome } from '../index.ts';
import { machinesOf } from './machines.ts';

const NEEDS: Record<Requirement, string> = {
  'straight-line':
    'This kind needs a program that runs each instruction once, in order, with no taken branch or delay slot.',
  'plain-instructions':
    'Each line must be one real instruction. Write out any pseudo-instruction that expands to several.',
  'five-stage': 'This needs a five-stage machine, and for nops one with split memory.',
  datapath: 'Wires and latches can be asked for only on the five-stage and single-cycle machines.',
  'delay-slot': 'This kind needs a machine with a delay slot, such as `delay-slot`.',
  'nop-in-slot': 'The program needs one text segment, with a `nop` after a branch or jump.',
  block:
    'The block needs at least 2 instructions before the next label, branch, jump or service call, and `block` must be a label of the program.',
  'short-program': 'A diagram has at most 24 rows. Shorten the program, or set `rows`.',
  'short-listing': 'This kind takes a program of at most 64 instructions.',
  'open-row': 'At least one row must be left to fill in.',
  exception: 'The run does not take that exception or interrupt.',
  outcomes: 'Write 1 to 64 outcomes, such as `T T N` or `0x40:T 0x48:N`.',
  'one-table': 'This predictor has no single counter to ask for. Use `ask: [prediction]`.',
  comparison:
    'A claim needs one of `measure`, `value` and `detects`, and `is`, `isNot`, `lessThan` or `moreThan` with a number or another quantity.',
  'one-right': 'Exactly one option must be right, unless `multiple: true` is set.',
  'some-right': 'At least one option must be right.',
  finite: 'This quantity has no value here.',
  unit: 'That unit does not fit the quantity.',
  'whole-mix': 'The shares of a mix must add up to 1.',
  instruction: 'The program has no instructions.',
  'cared-for': 'None of these lines matters in that cycle, so every answer would be right.',
  interlock: 'This kind needs a machine that stalls on data hazards.',
  position: 'The program has no instruction with that number.',
};
const TYPES: Readonly<Partial<Record<string, string>>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'keys with values',
  record: 'keys with values',
};
const SLIPS = {
  tab: 'Indent with spaces, not tabs.',
  quotes: 'Text that holds a colon or starts with a symbol needs quotes.',
  indent:
    'Keys that belong together start in one column, each followed by a colon and a space. A program needs `|` after its key, and none of its lines may start left of its first.',
};
const suggest = ({ nearest, valid }: { nearest?: string; valid: readonly string[] }): string =>
  nearest ? `Did you mean \`${nearest}\`?` : `Valid: ${valid.join(', ')}.`;

export const en: ByCode<Problem> = {
  yaml: ({ reason, likely }) => `This is not valid YAML. ${likely ? SLIPS[likely] : `${reason}.`}`,
  'needs-block': ({ name }) => `Write \`${name}: |\`, or YAML joins the lines below it into one.`,
  'too-large': ({ limit }) => `The file is larger than ${limit / 2 ** 20} MB. Split it.`,
  'too-many-aliases': () => 'The file expands to too many values. Use fewer aliases.',
  'too-deep': () => 'Values are nested too deeply, or an alias holds itself.',
  'unknown-key': (problem) => `Unknown key \`${problem.name}\`. ${suggest(problem)}`,
  'missing-key': ({ name }) =>
    `\`${name}\` is missing.${name === 'format' ? ' Start the file with `format: 1`.' : ''}`,
  'duplicate-key': ({ name }) => `\`${name}\` is given twice.`,
  'unknown-anchor': ({ name }) =>
    `No anchor \`&${name}\` comes before this alias. Text that starts with * needs quotes.`,
  'bad-choice': (problem) => `\`${problem.value}\` is not valid here. ${suggest(problem)}`,
  'bad-type': ({ name, expected, path }) =>
    `${typeof path.at(-1) === 'number' ? 'Each item of ' : ''}${name ? `\`${name}\`` : 'The file'} must hold ${expected.map((type) => TYPES[type] ?? type).join(' or ')}.`,
  'out-of-range': ({ name, side, bound, size }) =>
    `${size ? 'The length of ' : ''}\`${name}\` must be at ${side === 'min' ? 'least' : 'most'} ${bound}.`,
  'bad-value': ({ name }) =>
    name === 'id'
      ? 'An id is up to 80 letters, digits, dots and hyphens.'
      : `\`${name}\` cannot be empty, zero or negative.`,
  'duplicate-id': ({ id }) => `Another question has the id \`${id}\`.`,
  'missing-translation': ({ locale }) => `This text needs a version in \`${locale}\`.`,
  'missing-isa': ({ family }) =>
    `This exercise has no \`${family}\` version. Give one, or pin it with \`isa\`.`,
  machine: ({ problem }) => describeMachineProblem(problem, 'en'),
  setup: ({ problem }) => describeSetupProblem(problem, 'en'),
  'setup-comment': () => 'This setup comment cannot be read.',
  assembly: ({ diagnostic }) => describeDiagnostic(diagnostic, 'en'),
  faults: ({ fault }) =>
    `The program is stopped by ${describeFault(fault, 'en')}. If that is meant, add \`ends: exception\`.`,
  endless: ({ limit }) =>
    `The program has not ended after ${limit} cycles. Raise \`maxCycles\`, or add \`ends: limit\` if that is meant.`,
  'no-such-cycle': ({ cycle, cycles }) => `There is no cycle ${cycle}: the run takes ${cycles}.`,
  needs: ({ requirement }) => NEEDS[requirement],
  'wrong-answer': (problem) =>
    `The stated answer is ${problem.stated}, but the engine gives ${problem.actual}.` +
    (problem.expanded ? ` Note that \`${problem.expanded}\` becomes several instructions.` : '') +
    (machinesOf(problem).length > 0 ? ` It would be right with ${machinesOf(problem).join(' or ')}.` : ''),
  'solution-fails': ({ test, outcome }) =>
    `The solution does not pass test ${test}: ${describeOutcome(outcome, 'en')}.`,
  'solution-forbidden': ({ name }) => `The solution uses \`${name}\`, which is forbidden.`,
  'starter-passes': () => 'The starter already passes every test.',
  'empty-passes': () => 'A program that does nothing passes every test.',
  'unknown-instruction': ({ name, nearest }) =>
    `\`${name}\` is not an instruction, so it forbids nothing. ${/[\s,]/.test(name) ? 'Give each name as an item of its own.' : nearest ? `Did you mean \`${nearest}\`?` : ''}`.trim(),
  'option-text': ({ option, text, claimed }) =>
    `Option ${option} shows ${text}, but its claim says ${claimed}.`,
  'unsound-claim': ({ option, reason }) =>
    `The claim of option ${option} could never hold: ${reason === 'backwards' ? '`from` must be the older instruction, and `to` a younger one' : 'its value cannot be read'}.`,
  'bad-tolerance': ({ value }) => `${value} is not a tolerance. Write it like \`1%\` or \`0.01\`, up to 50%.`,
  'key-fails': () => "The engine's own answer does not earn full marks.",
  'wrong-option': ({ option, holds, found }) =>
    `Option ${option} is given as ${holds ? 'wrong, but is right' : 'right, but is wrong'}${found ? `: the engine gives ${found}` : ''}.`,
  'equal-options': ({ first, second }) => `Options ${first} and ${second} are the same.`,
};
