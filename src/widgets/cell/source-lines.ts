import type { Program } from '../../../sim-core/assembler/program.ts';

/** The line that each instruction came from, by its address: of one file, or else of all. */
export const sourceLines = ({ text }: Program, file?: string): Map<number, number> =>
  new Map(
    text.flatMap(({ address, origins }) =>
      origins.flatMap((origin, i) =>
        origin && origin.file === (file ?? origin.file) ? [[address + 4 * i, origin.line] as const] : [],
      ),
    ),
  );
