import type { Code } from '../../../sim-core/state/code.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';

/** The words of the text that are instructions, in order. */
export const decodedIn = (code: Code): Decoded[] =>
  Array.from({ length: code.size }, (_, index) => code.byIndex(index)).filter(({ fault }) => fault === null);
