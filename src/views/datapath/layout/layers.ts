import type { RunResult } from '../../../../sim-core/records/result.ts';
import { wordsOf } from '../../parts/options.ts';

/** In the order in which the chapters build the datapath up. `destination` adds no hardware, only emphasis. */
// prettier-ignore
export const LAYERS = [
  'fetch', 'r-type', 'immediate', 'memory', 'branch', 'jump', 'control', 'destination',
  'forwarding', 'hazard', 'flush', 'prediction', 'exceptions',
] as const;
export type Layer = (typeof LAYERS)[number];

type Totals = Pick<RunResult, 'jumps' | 'exceptions' | 'interrupts'>;

/** Everything but the control lines, with jumps and exceptions only for a run that has some. */
export function defaultLayers(result: Totals): Layer[] {
  const left: Layer[] = ['control', 'destination'];
  if (result.jumps === 0) left.push('jump');
  if (result.exceptions + result.interrupts === 0) left.push('exceptions');
  return LAYERS.filter((layer) => !left.includes(layer));
}

/** The hardware that each layer builds on. */
const NEEDS: Partial<Record<Layer, readonly Layer[]>> = {
  memory: ['immediate'],
  jump: ['branch'],
  prediction: ['branch'],
};

/**
 * Reads an author's list of layers, separated by commas or spaces. Plain names are the whole figure, with what they
 * build on; `+name` and `-name` change the default; `all` is every layer. Throws on any other word.
 */
export function readLayers(written: string | readonly string[] | undefined, result: Totals): Layer[] {
  const entries = wordsOf(String(written ?? '').toLowerCase());
  let chosen: Layer[] = entries.every((entry) => /^[+-]/.test(entry)) ? defaultLayers(result) : ['fetch'];
  for (const entry of entries) {
    const name = entry.replace(/^[+-]/, '');
    const named = LAYERS.filter((layer) => name === layer || name === 'all');
    if (named.length === 0)
      throw new Error(`"${name}" is not a layer of the datapath. Choose from: all, ${LAYERS.join(', ')}.`);
    for (const layer of named) chosen = toggleLayer(chosen, layer, !entry.startsWith('-'));
  }
  return LAYERS.filter((layer) => chosen.includes(layer));
}

const needs = (layer: Layer, other: Layer): boolean =>
  layer === other || (other === 'r-type' ? layer !== 'fetch' : !!NEEDS[layer]?.includes(other));

/** Adds a layer with those that it builds on, or takes it away with those that build on it. */
export const toggleLayer = (layers: readonly Layer[], layer: Layer, shown: boolean): Layer[] =>
  shown
    ? [...new Set([...layers, ...LAYERS.filter((other) => needs(layer, other))])]
    : layers.filter((other) => !needs(other, layer));
