import type { RunResult } from '../../../sim-core/run/result.ts';
import { defaultLayers, type Layer, readLayers } from '../datapath/layers.ts';
import type { ViewOptions } from '../share/work.ts';

/** The layers that the datapath view shows. Like the view, it passes over a link's list that cannot be read. */
export function layersOf(options: ViewOptions | undefined, result: RunResult): Layer[] {
  try {
    return readLayers(options?.layers as string | undefined, result);
  } catch {
    return defaultLayers(result);
  }
}
