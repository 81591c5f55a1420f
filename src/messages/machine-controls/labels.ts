import type { Machine, PresetName, SettingName } from '../../../sim-core/machines/settings.ts';
import type { Stage } from '../../../sim-core/records/record.ts';

/** The settings whose values are words. A stage's name and a number need no translation. */
type WordSetting = {
  [N in SettingName]: Machine[N] extends Stage | number | boolean ? never : N;
}[SettingName];

/** A new setting, value or preset is a type error until it has a label in every language. */
export interface MachineLabels {
  readonly machine: string;
  readonly custom: string;
  readonly on: string;
  readonly off: string;
  readonly fact: (setting: string, value: string) => string;
  /** The sizes for which 0 has a meaning of its own, as a sentence states them. */
  readonly sizes: {
    readonly ways: (count: number) => string;
    readonly counters: (count: number) => string;
    readonly countersInBuffer: string;
    readonly tournament: (local: number, global: number) => string;
  };
  readonly settings: Record<SettingName, string>;
  readonly values: { readonly [N in WordSetting]: Record<Machine[N], string> };
  readonly presets: Record<PresetName, string>;
}
