import { instructionsIn, type Program } from '../../../sim-core/records/program.ts';
import { PLATFORMS } from '../../../sim-core/state/platforms/platforms.ts';
import type { SharedRun } from '../../views/view.ts';

/** The line that each instruction came from, by its address: of one file, or else of all. */
export const sourceLines = ({ text }: Program, file?: string): Map<number, number> =>
  new Map(
    text
      .flatMap(instructionsIn)
      .flatMap(({ address, origin }) =>
        origin && origin.file === (file ?? origin.file) ? [[address, origin.line] as const] : [],
      ),
  );

/** The bits of the PC that choose an instruction. A board ignores some, so one instruction has several addresses. */
export const addressMaskOf = ({ machine, program }: Pick<SharedRun, 'machine' | 'program'>): number =>
  PLATFORMS[machine.platform].wiring(program).addressMask;

/** Finds the line of the instruction at a value of the PC. */
export function lineFinder(
  lines: ReadonlyMap<number, number>,
  mask: number,
): (pc: number) => number | undefined {
  const masked = new Map([...lines].map(([address, line]) => [address & mask, line]));
  return (pc) => masked.get(pc & mask);
}
