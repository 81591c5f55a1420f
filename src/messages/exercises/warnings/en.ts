import type { MarkupSlip, Warning } from '../../../questions/warnings.ts';
import type { ByCode } from '../../by-code.ts';
import { nameMisconception } from '../index.ts';
import { describeLimit } from '../proofs/index.ts';

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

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

export const en: ByCode<Warning> = {
  'already-best': () => 'The program as written cannot be improved.',
  unproven: ({ limit }) =>
    `Undecided: ${describeLimit(limit, 'en')}. The best answer that was found is the target.`,
  'unreached-answer': ({ stated, found }) =>
    `The stated answer is ${stated}, but the best that was found is ${found}, and that earns full marks.`,
  'rough-answer': ({ stated, actual }) =>
    `The stated answer ${stated} is cut short, and not rounded. The engine gives ${actual}.`,
  'partial-answer': ({ names }) =>
    `The stated answer leaves out ${code(names)}, so nothing checks what you expect there.`,
  'omitted-gap': ({ row, cycle }) =>
    `Row ${row} starts after a gap, in cycle ${cycle}, and the stated row does not say so. Begin it with \`${cycle}:\` to have that checked.`,
  expands: ({ name, count }) =>
    `\`${name}\` becomes ${count} instructions, and the answer counts them all. If students are to count it as one, write a real instruction.`,
  'wide-tolerance': ({ percent, low, high }) =>
    `The tolerance is ${percent}%, so anything from ${low} to ${high} earns full marks. For one per cent, write \`1%\`.`,
  'tolerance-admits': ({ answer, misconception }) =>
    `The tolerance lets ${answer} earn full marks, and that answer comes from a mistake (${nameMisconception(misconception, 'en')}). Set a smaller \`tolerance\`.`,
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
    `This machine replaces the file's, so the file's ${code(names)} will not apply. Name a \`preset\` here, or repeat the settings.`,
  'one-sided': ({ name, missing }) =>
    `\`${name}\` has no \`${missing}\` side, so that version of the question goes without it.`,
};
