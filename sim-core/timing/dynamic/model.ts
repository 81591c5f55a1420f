import type { DynamicDescription } from '../../machines/description.ts';
import type { TimingModel } from '../processor.ts';
import { StationsObserver } from './stations-observer.ts';
import { Stations } from './stations.ts';
import { TimetableObserver } from './timetable-observer.ts';
import { Timetable } from './timetable.ts';

export const dynamic: TimingModel<Stations | Timetable> = {
  start: (core) =>
    new ((core.fixtures.description as DynamicDescription).waitsIn === 'stations' ? Stations : Timetable)(
      core,
    ),
  observe: (machine) =>
    machine instanceof Stations ? new StationsObserver(machine) : new TimetableObserver(machine),
};
