import type { SettingName } from '../../../sim-core/machine/settings.ts';
import type { Catalogue, Locale } from '../locale.ts';
import { en } from './en.ts';
import type { MachineLabels } from './labels.ts';
import { zhCn } from './zh-cn.ts';

export const machineLabels: Catalogue<MachineLabels> = { en, 'zh-cn': zhCn };

export function valueLabel(setting: SettingName, value: string | number | boolean, locale: Locale): string {
  const labels = machineLabels[locale];
  if (typeof value === 'boolean') return value ? labels.on : labels.off;
  const words: Partial<Record<SettingName, Partial<Record<string, string>>>> = labels.values;
  return words[setting]?.[value] ?? String(value);
}
