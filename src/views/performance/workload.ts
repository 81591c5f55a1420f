/** Each quantity of the CPI figure: its range, and its value unless the author gives one. Shares are percentages. */
export const WORKLOAD = {
  loads: { min: 0, max: 100, initial: 25 },
  stores: { min: 0, max: 100, initial: 10 },
  branches: { min: 0, max: 100, initial: 11 },
  jumps: { min: 0, max: 100, initial: 2 },
  loadUse: { min: 0, max: 100, initial: 40 },
  mispredicted: { min: 0, max: 100, initial: 25 },
  penalty: { min: 0, max: 20, initial: 2 },
  jumpPenalty: { min: 0, max: 20, initial: 2 },
  period: { min: 50, max: 2000, initial: 400 },
} as const;

export type Quantity = keyof typeof WORKLOAD;
export type Workload = Record<Quantity, number>;
export const QUANTITIES = Object.keys(WORKLOAD) as Quantity[];
export const MIX: readonly Quantity[] = ['loads', 'stores', 'branches', 'jumps'];

/** The percentage of instructions that belong to none of the named classes. */
export const restOf = (workload: Workload): number => MIX.reduce((rest, name) => rest - workload[name], 100);

/** Sets one quantity. A class that outgrows the rest takes what it needs from the other classes, in their order. */
export function withQuantity(workload: Workload, name: Quantity, value: number): Workload {
  const next = { ...workload, [name]: value };
  for (const other of MIX)
    if (other !== name) next[other] = Math.max(0, next[other] + Math.min(0, restOf(next)));
  return next;
}
