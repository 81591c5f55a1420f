import type { Component } from 'svelte';
import type { ViewProps } from './view.ts';

export type View = Component<ViewProps>;

export interface ViewEntry {
  /** A view is fetched only by the pages that show it. */
  readonly load: () => Promise<{ default: View }>;
  /** The attributes of a cell's tag that this view takes, as props of the same names. */
  readonly options?: readonly string[];
  /** Whether it may share a row with its neighbour. */
  readonly narrow?: boolean;
}

/** Every view that a cell can show, by the name that an author writes in `views`. */
export const VIEWS = {
  diagram: { load: () => import('../diagram/DiagramView.svelte'), options: ['layout', 'bubbles'] },
  datapath: { load: () => import('../datapath/DatapathView.svelte'), options: ['layers', 'values'] },
} satisfies Record<string, ViewEntry>;

export type ViewName = keyof typeof VIEWS;
export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];

export const viewEntry = (name: ViewName): ViewEntry => VIEWS[name];

export const loadViews = (names: readonly ViewName[]): Promise<View[]> =>
  Promise.all(names.map(async (name) => (await viewEntry(name).load()).default));
