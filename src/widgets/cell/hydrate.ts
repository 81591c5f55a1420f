import { flushSync, hydrate } from 'svelte';
import Cell from './Cell.svelte';
import type { CellConfig } from './config.ts';
import { loadViews } from './registry.ts';

/** Takes over a cell that the build has drawn, once its views have arrived. */
export async function hydrateCell(target: Element): Promise<void> {
  const config = JSON.parse(target.getAttribute('data-cell') ?? '') as CellConfig;
  const views = await loadViews(config.views.map(({ name }) => name));
  hydrate(Cell, { target, props: { config, views } });
  flushSync();
  target.setAttribute('data-ready', '');
}
