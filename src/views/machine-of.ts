import {
  DEFAULT_MACHINE,
  type Machine,
  type MachineSpec,
  PRESETS,
  SETTING_NAMES,
} from '../../sim-core/machines/settings.ts';

/** Every setting of a well-formed spec, even if two of them conflict, so that controls can show them. */
export function machineOf(spec: MachineSpec): Machine {
  const { preset = 'forwarding', ...settings } = typeof spec === 'string' ? { preset: spec } : spec;
  return { ...DEFAULT_MACHINE, ...PRESETS[preset], ...settings };
}

/** Reads a machine as an author writes it: a preset, settings such as `branchStage=ID`, or both. */
export const specOf = (words: readonly string[]): Record<string, string> =>
  Object.fromEntries(words.map((word) => (word.includes('=') ? word.split('=') : ['preset', word])));

/** The settings in which a machine differs from another. */
export const differences = (machine: Machine, base: Machine = DEFAULT_MACHINE): Partial<Machine> =>
  Object.fromEntries(
    SETTING_NAMES.filter((name) => machine[name] !== base[name]).map((name) => [name, machine[name]]),
  );
