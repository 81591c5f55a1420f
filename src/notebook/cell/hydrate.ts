import { flushSync, hydrate } from 'svelte';
import Cell from './Cell.svelte';
import type { CellConfig } from './config.ts';
import { fetchProcessors, processorsAtHand } from '../../views/lazy-processors.ts';
import { machineOf } from '../../views/machine-of.ts';
import { loadViews } from '../views/registry.ts';

/** Takes over a cell that the build has drawn, once its views and its machine have arrived. */
export async function hydrateCell(target: Element): Promise<void> {
  const config = JSON.parse(target.getAttribute('data-cell') ?? '') as CellConfig;
  const [views] = await Promise.all([
    loadViews(config.views.map(({ name }) => name)),
    machineOf(config.request.machine).pipeline in processorsAtHand() || fetchProcessors(),
  ]);
  hydrate(Cell, { target, props: { config, views } });
  flushSync();
  target.setAttribute('data-ready', '');
}
