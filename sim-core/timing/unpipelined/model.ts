import type { TimingModel } from '../processor.ts';
import { UnpipelinedObserver } from './observer.ts';
import { Unpipelined } from './unpipelined.ts';

export const unpipelined: TimingModel<Unpipelined> = {
  start: (core) => new Unpipelined(core),
  observe: (machine) => new UnpipelinedObserver(machine),
};
