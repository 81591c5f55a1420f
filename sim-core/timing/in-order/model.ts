import type { TimingModel } from '../processor.ts';
import { PipelineObserver } from './observer.ts';
import { Pipeline } from './pipeline.ts';
import type { Units } from './units.ts';

/** Every copy of a run shares `units`, so they must keep no state from cycle to cycle. */
export const inOrder = (units: Units = {}): TimingModel<Pipeline> => ({
  start: (core) => new Pipeline(core, units),
  observe: (pipeline) => new PipelineObserver(pipeline),
});
