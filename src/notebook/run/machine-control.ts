import type { SettingName } from '../../../sim-core/machines/settings.ts';

export interface MachineControl {
  readonly name: SettingName | 'preset';
  /** The values on offer, if not all of them. */
  readonly values?: readonly string[];
}
