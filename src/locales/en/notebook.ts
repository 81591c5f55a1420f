import { grouped } from '../phrasing/numbers.ts';
import { counted, plural } from './grammar/plural.ts';

export const cell = {
  example: 'Live example',
  asleep: 'This example could not start, so it cannot be changed. Check your connection and reload the page.',
  noAssembler: 'The assembler could not be fetched. Check your connection and reload the page.',
  badOptions: 'This view cannot be set up as the link asks, so it is shown as usual.',
  program: 'Program',
  edit: 'Edit',
  reset: 'Reset',
  restore: 'Bring back my program',

  place: (severity: 'error' | 'warning', line?: number, column?: number): string =>
    `${severity === 'error' ? 'Error' : 'Warning'}${line ? ` on line ${line}` : ''}${line && column ? `, column ${column}` : ''}:`,
  more: (n: number): string => `There are ${grouped(n)} more.`,
  stale: 'Until this is mended, the figures show the last version that ran.',
  nothingToRun: 'There is nothing to run. Write at least one instruction.',

  running: (cycles: number): string => `Running: ${grouped(cycles)} cycles so far`,
  progress: 'Progress towards the cycle limit',
  stop: 'Stop',
  stopped: (cycles: number): string => `You stopped the run after ${grouped(cycles)} cycles.`,
  failed: (cycles: number): string =>
    `The run could not go on in the background, so only its first ${grouped(cycles)} cycles are shown.`,

  transport: 'Move through the run',
  back: 'Step back',
  step: 'Step',
  play: 'Play',
  pause: 'Pause',
  cycle: 'Cycle',
  position: (cycle: number, total: number): string => `Cycle ${grouped(cycle)} of ${grouped(total)}`,
  nextHazard: 'Next hazard',
  noHazard: 'No later hazard',
  speed: 'Speed',
  perSecond: (cycles: number): string => `${cycles} ${plural(cycles, 'cycle')}/s`,

  sum: (terms: Record<'instructions' | 'overlapped' | 'fill' | 'lost' | 'unfinished', number>): string =>
    `= ${counted(terms.instructions, 'instruction')}` +
    (terms.overlapped > 0 ? ` − ${grouped(terms.overlapped)} overlapped` : '') +
    ` + ${terms.fill} to fill` +
    (terms.lost > 0 ? ` + ${grouped(terms.lost)} lost` : '') +
    (terms.unfinished > 0 ? ` + ${grouped(terms.unfinished)} on an unfinished instruction` : ''),
  forInstructions: (count: number): string => `for ${counted(count, 'instruction')}`,
  whereLost: 'Where each lost cycle went',
  noneLost: 'No cycle is lost.',
  lostAt: (kind: string, instruction: string, line: number | undefined): string =>
    `\`${instruction}\`${line ? ` on line ${line}` : ''}: ${kind}.`,
  seeCycle: (cycle: number): string => `See cycle ${cycle}`,
};

export const presenter = {
  present: 'Present',
  inWorkbench: 'Open in the workbench',
  unavailable: 'This could not be loaded. Check your connection and reload the page.',
  tooLarge: 'This program is too large for a link. Copy its text into the workbench instead.',
  title: 'Presenter view',
  back: 'Back',
  forward: 'Next',
  reveal: 'Show the answer',
  conceal: 'Hide the answer',
  code: 'QR code',
  leave: 'Leave',
  codeOf: (link: string): string => `QR code of ${link}`,
  tooLong: 'This link is too long for a QR code.',
  onlyHere: 'This address works only on this computer. For phones, serve the course on the room’s network.',
  question: 'How many cycles?',
  cycle: (cycle: number): string => `Cycle ${grouped(cycle)}`,
  view: 'View',
  withheld: 'This view gives the answer away, so it waits until you show the answer.',
};

export const storage = {
  blocked:
    'This browser does not let the page save. Your work stays until you leave, so copy what you want to keep.',
  full: 'The browser’s storage is full, so your latest change is not saved. Copy it before you leave. What was saved before is unharmed.',
  corrupt:
    'What was saved here cannot be read, so you see the original. The damaged copy has not been deleted.',
  newer:
    'What was saved here comes from a newer version of the course, so you see the original. It has not been deleted.',
};
