import type { AnySolver, KindName } from '../kinds/registry.ts';

const SOLVERS = import.meta.glob<{ solver: AnySolver }>('../kinds/*/solve.ts', { eager: true });

/** For a page that cannot wait for `loadSolver`. Unlike the registry, it brings no schema and no export. */
export const bundledSolver = (name: KindName): AnySolver => SOLVERS[`../kinds/${name}/solve.ts`].solver;
