import type { Problem, Requirement } from '../../../questions/model/problems.ts';
import type { MarkupSlip, Warning } from '../../../questions/model/warnings.ts';
import type { VariantProblem } from '../../../quiz/problems.ts';
import { type ByCode, say } from '../../phrasing/by-code.ts';
import { codes } from '../../phrasing/source-text.ts';
import { proofs } from '../proofs.ts';
import { misconceptions } from './misconceptions.ts';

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

export const problems: ByCode<
  | Exclude<
      Problem,
      { code: 'machine' | 'setup' | 'assembly' | 'faults' | 'solution-fails' | 'wrong-answer' }
    >
  | { code: 'faults'; why: string }
  | { code: 'solution-fails'; test: number; why: string }
  | { code: 'wrong-answer'; stated: string; actual: string; expanded?: string; machines: readonly string[] }
> = {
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
  'setup-comment': () => 'This setup comment cannot be read.',
  faults: ({ why }) => `The program is stopped by ${why}. If that is meant, add \`ends: exception\`.`,
  endless: ({ limit }) =>
    `The program has not ended after ${limit} cycles. Raise \`maxCycles\`, or add \`ends: limit\` if that is meant.`,
  'no-such-cycle': ({ cycle, cycles }) => `There is no cycle ${cycle}: the run takes ${cycles}.`,
  needs: ({ requirement }) => NEEDS[requirement],
  'wrong-answer': ({ stated, actual, expanded, machines }) =>
    `The stated answer is ${stated}, but the engine gives ${actual}.` +
    (expanded ? ` Note that \`${expanded}\` becomes several instructions.` : '') +
    (machines.length > 0 ? ` It would be right with ${codes(machines, ' or ')}.` : ''),
  'solution-fails': ({ test, why }) => `The solution does not pass test ${test}: ${why}.`,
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

const MARKUP: Record<MarkupSlip, string> = {
  emphasis:
    'will lose its marks, which Markdown takes for emphasis. Put it between backquotes, or put spaces round each sign.',
  unclosed: 'will show its asterisks and not be bold. Keep punctuation and spaces outside the asterisks.',
  backslash: 'will lose a backslash. Put it between backquotes.',
  image: 'will not be shown as a picture.',
  link: 'will be taken for a link. Put it between backquotes.',
  'joined-code':
    'will be joined to the line above it. Put the program between two lines of three backquotes.',
  formula: 'will be shown as it is, and not as a formula.',
  parameter: 'will be shown as it is, since the question has no `parameters`.',
};

export const warnings: ByCode<Warning> = {
  'already-best': () => 'The program as written cannot be improved.',
  unproven: ({ limit }) =>
    `Undecided: ${say(proofs.limits, limit)}. The best answer that was found is the target.`,
  'unreached-answer': ({ stated, found }) =>
    `The stated answer is ${stated}, but the best that was found is ${found}, and that earns full marks.`,
  'rough-answer': ({ stated, actual }) =>
    `The stated answer ${stated} is cut short, and not rounded. The engine gives ${actual}.`,
  'partial-answer': ({ names }) =>
    `The stated answer leaves out ${codes(names)}, so nothing checks what you expect there.`,
  'omitted-gap': ({ row, cycle }) =>
    `Row ${row} starts after a gap, in cycle ${cycle}, and the stated row does not say so. Begin it with \`${cycle}:\` to have that checked.`,
  expands: ({ name, count }) =>
    `\`${name}\` becomes ${count} instructions, and the answer counts them all. If students are to count it as one, write a real instruction.`,
  'wide-tolerance': ({ percent, low, high }) =>
    `The tolerance is ${percent}%, so anything from ${low} to ${high} earns full marks. For one per cent, write \`1%\`.`,
  'tolerance-admits': ({ answer, misconception }) =>
    `The tolerance lets ${answer} earn full marks, and that answer comes from a mistake (${misconceptions.each[misconception][0]}). Set a smaller \`tolerance\`.`,
  'no-effect': ({ name, beside }) => `\`${name}\` has no effect ${beside ? `beside \`${beside}\`` : 'here'}.`,
  'never-happens': ({ name }) => `What \`${name}\` describes never happens in this run.`,
  'counts-to-limit': () =>
    'The run is stopped by `maxCycles`, on which the answer depends. Students are not shown it, so give it in the prompt.',
  repeated: ({ name }) => `\`${name}\` is asked for twice, and so counts twice.`,
  untouched: ({ name }) => `The program never writes \`${name}\`. Is it the register that you meant?`,
  'dead-is-read': ({ name }) => `\`${name}\` is read after the block, so its value there still matters.`,
  'high-half': ({ name }) => `\`${name}\` holds more than 32 bits here, and only its low half is the answer.`,
  'bases-meet': ({ first, second }) =>
    `\`${first}\` and \`${second}\` reach the same word, so \`distinctBases\` is not true of this program.`,
  'breaks-dependence': ({ first, second }) =>
    `The best order puts \`${second}\` before \`${first}\`. That breaks a dependence, but is proved to change no result. A student who keeps every dependence cannot earn full marks.`,
  'harmless-hazard': ({ first, second }) =>
    `The best padding lets \`${second}\` miss the result of \`${first}\`, which is proved to be the value that it gets anyway. A student who pads every hazard earns half.`,
  'foreign-instruction': ({ name }) =>
    `\`${name}\` belongs to the other instruction set, so it forbids nothing here.`,
  'not-straight': () => 'Dependences are judged from top to bottom, but this program does not run that way.',
  'figure-missing': ({ name, value }) =>
    `The prompt does not seem to give the ${value} ps of \`${name}\`, and students see only the prompt.`,
  'figure-in-ns': ({ name, value }) =>
    `\`${name}\` is in ps, but the prompt says ${value} ns. Write ${value * 1000}.`,
  'five-stage-penalty': ({ name }) =>
    `The cycles in \`${name}\` are those of a five-stage pipeline, and this machine is not one. Give a number.`,
  'constant-passes': () =>
    'The tests all expect the same, so a program that ignores its inputs and gives fixed results passes. Add a hidden test that expects something else.',
  'empty-earns': ({ percent }) =>
    `A program that does nothing earns ${percent}%. Give the results other starting values, or add tests.`,
  'option-number': ({ option, claimed }) =>
    `The claim of option ${option} says ${claimed}, and its text has other numbers but not that one.`,
  'shuffled-reference': ({ option }) =>
    `Option ${option} refers to other options by their places, which \`shuffle\` changes.`,
  markup: ({ slip, excerpt }) => `“${excerpt}” ${MARKUP[slip]}`,
  'cut-text': ({ rest }) =>
    `YAML takes “${rest}” for a comment, and students will not see it. Put the text in quotes.`,
  'joined-program': () =>
    'YAML joins the lines of this program, so a comment hides the instructions after it. Start it with `|`.',
  'machine-replaced': ({ names }) =>
    `This machine replaces the file's, so the file's ${codes(names)} will not apply. Name a \`preset\` here, or repeat the settings.`,
  'one-sided': ({ name, missing }) =>
    `\`${name}\` has no \`${missing}\` side, so that version of the question goes without it.`,
};

const ofVariants: ByCode<VariantProblem> = {
  'unknown-parameter': ({ name, nearest }) =>
    `There is no parameter \`${name}\`.${nearest ? ` Did you mean \`${nearest}\`?` : ''}`,
  'unused-parameter': ({ name }) =>
    `The parameter is never used. Write \`<<${name}>>\` where its value goes.`,
  'not-text': ({ name }) => `\`<<${name}>>\` stands inside text, so its value must be a number or text.`,
  'empty-range': ({ name }) => `The range of \`${name}\` is empty: \`to\` is less than \`from\`.`,
  'must-not-vary': ({ name }) => `\`${name}\` must be the same in every variant.`,
  'too-many-variants': ({ limit }) => `The quiz has more than ${limit} variants in all. Lower \`variants\`.`,
  'variants-too-large': () =>
    'The variants come to too much text. Lower `variants`, or shorten the parameters.',
  'one-answer': () => 'Every variant has the same answer, so a copied answer would be right.',
};

export const variants = {
  problems: ofVariants,
  inVariant: (sentence: string, number: number, label: string): string =>
    `${sentence} (Variant ${number}${label && `: ${label}`}.)`,
};
