import type { Machine } from '../machines/settings.ts';

type Sizing = Pick<Machine, 'predictor' | 'tableSize' | 'historyLength'>;

/** Branches that a table tells apart when no size is given. */
const DEFAULT_BRANCHES = 16;

/** The counters in a table that the address alone indexes. */
export const localSize = ({ tableSize }: Sizing): number => tableSize || DEFAULT_BRANCHES;

/** The counters in a table that the history helps to index. */
export const globalSize = ({ predictor, tableSize, historyLength }: Sizing): number =>
  tableSize ||
  (predictor === 'correlating'
    ? DEFAULT_BRANCHES << historyLength
    : Math.max(DEFAULT_BRANCHES, 1 << historyLength));
