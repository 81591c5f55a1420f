import type { Machine, SettingName } from '../../../sim-core/machines/settings.ts';
import { LEARNING } from '../../../sim-core/predictors/learning.ts';
import { globalSize, localSize } from '../../../sim-core/predictors/table-sizes.ts';
import { type Locale, messages } from '../index.ts';

export function valueLabel(setting: SettingName, value: string | number | boolean, locale: Locale): string {
  const labels = messages('machine', locale);
  if (typeof value === 'boolean') return value ? labels.on : labels.off;
  const words: Partial<Record<SettingName, Partial<Record<string, string>>>> = labels.values;
  return words[setting]?.[value] ?? String(value);
}

/** One setting as a phrase, such as "Forwarding: None". A predictor that is run `alone` has no target buffer. */
export function describeSetting(name: SettingName, machine: Machine, locale: Locale, alone = false): string {
  const { fact, settings, sizes } = messages('machine', locale);
  if (name === 'btbWays') return sizes.ways(machine.btbWays);
  if (name !== 'tableSize') return fact(settings[name], valueLabel(name, machine[name], locale));
  const { predictor, tableSize } = machine;
  const by = LEARNING[predictor]?.by;
  if (tableSize > 0 || by === 'history') return sizes.counters(globalSize(machine));
  if (by === 'both') return sizes.tournament(localSize(machine), globalSize(machine));
  return alone ? sizes.counters(localSize(machine)) : sizes.countersInBuffer;
}
