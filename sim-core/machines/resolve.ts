import type { IsaName } from '../isa/instruction.ts';
import { appliesOn, isRefused } from './machines.ts';
import {
  DEFAULT_MACHINE,
  type Machine,
  PRESET_NAMES,
  PRESETS,
  type Setting,
  SETTING_NAMES,
  type SettingName,
  SETTINGS,
} from './settings.ts';

/** One side of a conflict. The instruction set takes part in some. */
export interface Assignment {
  readonly setting: SettingName | 'isa';
  readonly value: string;
}

export type MachineProblem =
  | { readonly code: 'not-a-machine' }
  | { readonly code: 'unknown-preset'; readonly name: string; readonly valid: readonly string[] }
  | { readonly code: 'unknown-setting'; readonly name: string; readonly valid: readonly string[] }
  | {
      readonly code: 'bad-choice';
      readonly setting: SettingName;
      readonly value: string;
      readonly valid: readonly string[];
    }
  | {
      readonly code: 'bad-number';
      readonly setting: SettingName;
      readonly value: string;
      readonly min: number;
      readonly max: number;
    }
  | {
      readonly code: 'conflict';
      readonly reason: ConflictReason;
      readonly first: Assignment;
      readonly second: Assignment;
    };

export type MachineResolution =
  | { readonly ok: true; readonly machine: Machine }
  | { readonly ok: false; readonly problems: readonly MachineProblem[] };

type Configuration = Machine & { readonly isa: IsaName | undefined };
type Conflict = readonly [
  reason: string,
  first: keyof Configuration,
  second: keyof Configuration,
  (c: Configuration) => boolean,
];

const CONFLICTS = [
  ['slot-needs-mips', 'delaySlot', 'isa', (c) => c.delaySlot && c.isa !== undefined && c.isa !== 'mips32'],
  [
    'slot-excludes-prediction',
    'delaySlot',
    'predictor',
    (c) => c.delaySlot && c.predictor !== 'not-taken' && c.predictor !== 'stall',
  ],
  ['slot-excludes-prediction', 'delaySlot', 'btbJumps', (c) => c.delaySlot && c.btbJumps],
  ['stall-excludes-prediction', 'predictor', 'btbJumps', (c) => c.predictor === 'stall' && c.btbJumps],
  ['check-needs-interlock', 'hazardCheck', 'interlock', (c) => c.hazardCheck === 'fields' && !c.interlock],
  ['ways-must-divide', 'btbWays', 'btbEntries', (c) => c.btbWays > 0 && c.btbEntries % c.btbWays !== 0],
] as const satisfies readonly Conflict[];

export type ConflictReason = (typeof CONFLICTS)[number][0] | 'not-on-this-pipeline' | 'not-on-this-platform';

const show = (value: unknown): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));

function named<T extends string | boolean>(options: readonly T[], written: unknown): T | undefined {
  const exact = options.find((option) => option === written);
  if (exact !== undefined) return exact;
  const text = show(written).trim().toLowerCase();
  return options.find((option) => String(option).toLowerCase() === text);
}

function readValue(name: SettingName, written: unknown): string | boolean | number | MachineProblem {
  const setting: Setting = SETTINGS[name];
  const value = show(written);
  if ('values' in setting) {
    return (
      named(setting.values, written) ?? {
        code: 'bad-choice',
        setting: name,
        value,
        valid: setting.values.map(String),
      }
    );
  }
  const { min, max } = setting;
  const number = value.trim() === '' ? NaN : Number(value);
  return Number.isInteger(number) && number >= min && number <= max
    ? number
    : { code: 'bad-number', setting: name, value, min, max };
}

function conflictsIn(configuration: Configuration): MachineProblem[] {
  const side = (setting: keyof Configuration): Assignment => ({
    setting,
    value: String(configuration[setting]),
  });
  const { pipeline, platform } = configuration;
  const misplaced = SETTING_NAMES.flatMap((name): (readonly [ConflictReason, SettingName, SettingName])[] => {
    if (configuration[name] === DEFAULT_MACHINE[name]) return [];
    if (isRefused(pipeline, name)) return [['not-on-this-pipeline', name, 'pipeline']];
    return appliesOn(platform, name) ? [] : [['not-on-this-platform', name, 'platform']];
  });
  return [...misplaced, ...CONFLICTS.filter(([, , , applies]) => applies(configuration))].map(
    ([reason, first, second]) => ({
      code: 'conflict',
      reason,
      first: side(first),
      second: side(second),
    }),
  );
}

/**
 * Turns a `MachineSpec` from any source into a machine, or says all that is wrong with it.
 * Names may be in any letter case, and values may be text, as on a command line.
 */
export function resolveMachine(spec: unknown = {}, isa?: IsaName): MachineResolution {
  const given = typeof spec === 'string' ? { preset: spec } : spec;
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    return { ok: false, problems: [{ code: 'not-a-machine' }] };

  const { preset = 'forwarding', ...overrides } = given as Record<string, unknown>;
  const problems: MachineProblem[] = [];
  const presetName = named(PRESET_NAMES, preset);
  if (!presetName) problems.push({ code: 'unknown-preset', name: show(preset), valid: PRESET_NAMES });

  const values: Record<string, unknown> = { ...DEFAULT_MACHINE, ...(presetName && PRESETS[presetName]) };
  for (const [key, written] of Object.entries(overrides)) {
    if (written === undefined) continue;
    const name = named(SETTING_NAMES, key);
    const value = name
      ? readValue(name, written)
      : ({ code: 'unknown-setting', name: key, valid: SETTING_NAMES } as const);
    if (typeof value === 'object') problems.push(value);
    else if (name) values[name] = value;
  }

  const machine = values as Machine;
  if (problems.length === 0) problems.push(...conflictsIn({ ...machine, isa }));
  return problems.length === 0 ? { ok: true, machine } : { ok: false, problems };
}
