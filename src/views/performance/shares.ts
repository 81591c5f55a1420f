import { LOSS_KINDS, type RunResult } from '../../../sim-core/records/result.ts';

export const SHARES = ['work', 'overhead', ...LOSS_KINDS] as const;
export type Share = (typeof SHARES)[number];
export type Shares = Readonly<Partial<Record<Share, number>>>;

export const totalOf = (shares: Shares): number =>
  SHARES.reduce((sum, share) => sum + (shares[share] ?? 0), 0);

/** Every cycle of a run. What is neither an instruction's own nor lost fills the pipeline, or is a multi-cycle step. */
export const sharesOf = ({ cycles, instructions, overlapped, lost }: RunResult): Shares => ({
  work: instructions - overlapped,
  overhead: cycles - instructions + overlapped - totalOf(lost),
  ...lost,
});
