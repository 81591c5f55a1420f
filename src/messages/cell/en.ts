import type { SetupComment } from '../../../sim-core/run/setup-comments.ts';
import { COMMENT_EXAMPLES } from './comment-examples.ts';

const number = (n: number): string => n.toLocaleString('en');
const instructions = (n: number): string => `${number(n)} instruction${n === 1 ? '' : 's'}`;

export const en = {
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
  more: (n: number): string => `There are ${number(n)} more.`,
  stale: 'Until this is mended, the figures show the last version that ran.',
  nothingToRun: 'There is nothing to run. Write at least one instruction.',
  badComment: (comment: SetupComment): string =>
    `This comment cannot be read. Write it like \`${COMMENT_EXAMPLES[comment]}\`.`,

  running: (cycles: number): string => `Running: ${number(cycles)} cycles so far`,
  progress: 'Progress towards the cycle limit',
  stop: 'Stop',
  stopped: (cycles: number): string => `You stopped the run after ${number(cycles)} cycles.`,
  failed: (cycles: number): string =>
    `The run could not go on in the background, so only its first ${number(cycles)} cycles are shown.`,

  transport: 'Move through the run',
  back: 'Step back',
  step: 'Step',
  play: 'Play',
  pause: 'Pause',
  cycle: 'Cycle',
  position: (cycle: number, total: number): string => `Cycle ${number(cycle)} of ${number(total)}`,
  nextHazard: 'Next hazard',
  noHazard: 'No later hazard',
  speed: 'Speed',
  perSecond: (cycles: number): string => `${cycles} ${cycles === 1 ? 'cycle' : 'cycles'}/s`,

  sum: (terms: Record<'instructions' | 'overlapped' | 'fill' | 'lost' | 'unfinished', number>): string =>
    `= ${instructions(terms.instructions)}` +
    (terms.overlapped > 0 ? ` − ${number(terms.overlapped)} overlapped` : '') +
    ` + ${terms.fill} to fill` +
    (terms.lost > 0 ? ` + ${number(terms.lost)} lost` : '') +
    (terms.unfinished > 0 ? ` + ${number(terms.unfinished)} on an unfinished instruction` : ''),
  forInstructions: (count: number): string => `for ${instructions(count)}`,
  whereLost: 'Where each lost cycle went',
  noneLost: 'No cycle is lost.',
  lostAt: (kind: string, instruction: string, line: number | undefined): string =>
    `\`${instruction}\`${line ? ` on line ${line}` : ''}: ${kind}.`,
  seeCycle: (cycle: number): string => `See cycle ${cycle}`,
};
