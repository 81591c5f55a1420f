// What the kinds `reorder` and `delay-slot` share.
import type { Constraint, Difference } from '../../sim-core/analysis/equivalence.ts';
import type { Cell } from '../../sim-core/isa/cells.ts';
import type { IsaName } from '../../sim-core/isa/instruction.ts';
import { findRegister, registerName } from '../../sim-core/isa/registers.ts';
import type { Note } from './notes.ts';
import { Unsolvable } from './problems.ts';
import type { Question } from './question.ts';
import type { Line } from './shown.ts';
import type { Mark } from './verdict.ts';

export const deadCells = ({ isa, dead = [] }: Question<'reorder' | 'delay-slot'>): Cell[] =>
  dead.map((name, i) => {
    const cell = findRegister(isa, name);
    if (cell === undefined)
      throw new Unsolvable({ code: 'setup', problem: { code: 'unknown-register', name }, path: ['dead', i] });
    return cell;
  });

export const brokenNote = (
  isa: IsaName,
  lines: readonly Line[],
  { kind, from, to, cell }: Constraint,
): Note => ({
  code: 'broken',
  kind,
  first: lines[from].text,
  second: lines[to].text,
  register: cell === undefined ? undefined : registerName(isa, cell),
});

export const differenceNote = (isa: IsaName, difference: Difference): Note =>
  difference === 'other' ? { code: 'differs' } : { code: 'changes', register: registerName(isa, difference) };

/** Credit goes by the share of the possible saving that is made. */
export function markCycles(
  cycles: number,
  original: number,
  best: number,
  proven = true,
): Pick<Mark, 'score' | 'feedback' | 'cycles'> {
  const score = cycles <= best ? 1 : cycles >= original ? 0 : (original - cycles) / (original - best);
  return {
    score,
    cycles,
    feedback: [{ code: 'takes', cycles, original, best: cycles > best ? 'no' : proven ? 'proven' : 'known' }],
  };
}
