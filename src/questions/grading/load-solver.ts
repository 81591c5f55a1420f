import type { AnySolver, KindName } from '../kinds/registry.ts';

/** Loads one kind, so that a page or a thread pays only for those that it has. */
export const loadSolver = async (name: KindName): Promise<AnySolver> =>
  ((await import(`../kinds/${name}/solve.ts`)) as { solver: AnySolver }).solver;
