import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';
import { type Locale, messages } from '../../locales/index.ts';
import type { Moment } from './drawing/draw.ts';
import type { Figure } from './layout/figure.ts';
import { hardwareOf } from './layout/hardware.ts';
import type { Layer } from './layout/layers.ts';
import { layOut } from './layout/datapath.ts';
import { readFigure } from './values/reading.ts';
import { sceneOf } from './values/scene.ts';

const KEPT_FIGURES = 32;
const figures = new Map<string, Figure>();

/** An edit makes a new run on the same hardware, so figures are kept and not laid out again. */
export function figureOf(machine: Machine, isa: IsaName, layers: readonly Layer[], locale: Locale): Figure {
  const hardware = hardwareOf(machine, isa, layers);
  const key = JSON.stringify([hardware, locale]);
  const figure = figures.get(key) ?? layOut(hardware, locale);
  if (figures.size >= KEPT_FIGURES) figures.clear();
  figures.set(key, figure);
  return figure;
}

export interface Subject {
  readonly isa: IsaName;
  readonly machine: Machine;
  readonly record: CycleRecord;
  readonly layers: readonly Layer[];
  readonly locale: Locale;
}

/** A machine's figure, with what its wires do in one cycle. */
export function momentOf({ isa, machine, record, layers, locale }: Subject): Moment {
  const figure = figureOf(machine, isa, layers, locale);
  return {
    figure,
    record,
    words: messages('datapath', locale),
    reading: readFigure(figure, sceneOf(isa, machine, record)),
  };
}
