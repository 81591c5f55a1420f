import { hex } from '../../../sim-core/isa/disassemble.ts';
import type { LogProblem } from '../../lab/log/problem.ts';
import type { Note } from '../../lab/report.ts';
import type { ByCode } from '../by-code.ts';

export const codes = (names: readonly string[], between = ', '): string =>
  names.map((name) => `\`${name}\``).join(between);
const count = (n: number, noun: string): string => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

const problems: ByCode<LogProblem> = {
  'not-text': () => 'This is not a text file. Save a waveform as VCD, and a spreadsheet as CSV.',
  'no-rows': () => 'The log has no rows of values.',
  'always-reset': ({ column }) =>
    `\`${column}\` holds the CPU in reset in every row. If it is not a reset, leave the role \`reset\` out.`,
  'too-long': ({ rows }) => `The log has more than ${count(rows, 'row')}. Compare its first part.`,
  'no-header': () => 'The log has no line of names, so its columns cannot be told apart.',
  'unknown-role': ({ name, valid }) =>
    `There is no signal called \`${name}\`. The signals are ${codes(valid)}.`,
  'unknown-column': ({ name }) => `The log has no column called \`${name}\`.`,
  'ambiguous-role': ({ role, columns }) => `Several columns could be \`${role}\`: ${codes(columns)}.`,
  'ambiguous-column': ({ column, roles }) => `The column \`${column}\` could be ${codes(roles, ' or ')}.`,
  'nothing-to-compare': () => 'No column has the name of a signal that this machine has.',
  'no-writes': () => 'Comparing writes needs the column `reg_addr` or `mem_write`.',
  'no-cycles': () =>
    'The log lists only writes and has no column `cycle`, so it cannot be compared cycle by cycle.',
  'untraced-machine': ({ pipeline }) =>
    `The \`${pipeline}\` machine has no trace. Any CPU that commits in order can compare its writes with the five-stage machine's.`,
};

const notes: ByCode<Note> = {
  'skipped-lines': ({ count: n, first }) =>
    `Skipped ${count(n, 'line')} with no row of values: ${first.map(({ line, text }) => `line ${line} "${text}"`).join(', ')}${n > first.length ? ', …' : '.'}`,
  reset: ({ count: n }) => `Passed over ${count(n, 'row')} of reset before the first fetch.`,
  'unknown-values': ({ count: n, signals }) =>
    `${count(n, 'row')} had unknown values (x or z) where they do no harm, in ${codes(signals)}.`,
  'cut-off': () => 'The log is cut off in the middle of its last row, which was left out.',
  'missing-cycles': ({ count: n }) => `The log has no row for ${count(n, 'cycle')}, which went unchecked.`,
  'after-end': ({ count: n, mode }) =>
    `Passed over ${count(n, mode === 'cycles' ? 'row' : 'write')} after the end of the reference.`,
  'cycle-limit': ({ cycles }) => `The reference was stopped at its limit of ${count(cycles, 'cycle')}.`,
  addresses: ({ of, offset, words }) =>
    `The log's ${of === 'text' ? 'PCs' : 'data addresses'} ${[
      ...(words ? ['count words'] : []),
      ...(offset === 0
        ? []
        : [`are ${hex(Math.abs(offset))} ${offset > 0 ? 'below' : 'above'} the reference's`]),
    ].join(' and ')}, which is allowed for.`,
  'swapped-selects': () => 'The log has 01 for EX/MEM and 10 for MEM/WB, which is allowed for.',
  'inverted-stall': () => 'The stall column is low during a stall, which is allowed for.',
  'stores-unchecked': () => 'The log shows no stores, so they went unchecked.',
};

export const en = {
  problems,
  notes,
  formats: { table: 'a table', labelled: 'labelled values', vcd: 'a VCD' },
  read: (format: string, byCycle: boolean): string =>
    `Read as ${format}, and compared ${byCycle ? 'cycle by cycle' : 'write by write'}.`,
  match: (cycles: number, writes: number | undefined): string =>
    `The log matches the reference: ${writes === undefined ? count(cycles, 'cycle') : count(writes, 'write')}.`,
  incomplete: (cycles: number, writes: number | undefined): string =>
    `The log ends before the program does. It matches as far as it goes: ${writes === undefined ? '' : `${count(writes, 'write')}, `}${count(cycles, 'cycle')}. Simulate for longer; if the log does not grow, your CPU is stuck.`,
  different: (cycle: number, writes: number | undefined): string =>
    writes === undefined
      ? `The first difference is in cycle ${cycle}.`
      : `The first difference is in write ${writes + 1}, which is in cycle ${cycle} of the reference.`,
  onLine: (line: number): string => `It is on line ${line} of the log.`,
  atTime: (time: string): string => `In the waveform, it is just before time ${time}.`,
  values: (signal: string, logged: string, expected: string, instruction: string | undefined): string =>
    `${signal} is ${logged}, and should be ${expected}${instruction ? `, for ${instruction}` : ''}.`,
  unknown: 'unknown',
  writesAgree: 'All of your writes are right and in order: only the timing or a control line differs.',
  fits: (machine: string): string => `The log fits another machine exactly: ${machine}.`,
  fitsFurther: (machine: string, cycles: number): string =>
    `The log follows another machine further, to cycle ${cycles}: ${machine}. If that is what you are building, compare with it to find the next difference.`,
  withSettings: (preset: string, settings: readonly string[]): string =>
    settings.length === 0 ? preset : `${preset} with ${settings.join(', ')}`,
  headings: {
    signal: 'signal',
    reference: 'reference',
    log: 'your log',
    cause: 'Likely cause',
    diagram: 'The reference around it',
  },
  join: (sentences: readonly string[]): string => sentences.join(' '),
};
