import type { Description } from '../machines/description.ts';
import { descriptionOf } from '../machines/machines.ts';
import type { Machine } from '../machines/settings.ts';
import { inOrder } from '../timing/in-order/model.ts';
import type { TimingModel } from '../timing/processor.ts';
import { unpipelined } from '../timing/unpipelined/model.ts';

export type Models = Readonly<Partial<Record<Description['timing'], TimingModel>>>;

/** All that most pages load. */
export const BASIC_MODELS = { 'in-order': inOrder(), unpipelined } as const satisfies Models;

export const modelFor = <M extends Models>(models: M, machine: Machine): M[Description['timing']] =>
  models[descriptionOf(machine).timing];
