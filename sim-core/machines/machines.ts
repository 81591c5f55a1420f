import type { Description, InOrderDescription, MachineKind, Table } from './description.ts';
import { dualIssue, multiUnit, outOfOrder } from './dynamic.ts';
import { fiveStage, twoStage } from './in-order.ts';
import {
  DEFAULT_MACHINE,
  type Machine,
  PLATFORM_SETTINGS,
  SETTING_NAMES,
  type SettingName,
} from './settings.ts';
import { multiCycle, singleCycle } from './unpipelined.ts';

type Pipeline = Machine['pipeline'];

const KINDS: Readonly<Record<Pipeline, MachineKind>> = {
  'five-stage': fiveStage,
  'single-cycle': singleCycle,
  'multi-cycle': multiCycle,
  'two-stage': twoStage,
  'multi-unit': multiUnit,
  'dual-issue': dualIssue,
  'out-of-order': outOfOrder,
};

const OF_ONE_PLATFORM: Readonly<Partial<Record<SettingName, Machine['platform']>>> = {
  addressCheck: 'standard',
  nesting: 'lab',
  vector1: 'lab',
  vector2: 'lab',
  vector3: 'lab',
};

/** Whether a setting has any bearing on a platform. */
export const appliesOn = (platform: Machine['platform'], setting: SettingName): boolean =>
  (OF_ONE_PLATFORM[setting] ?? platform) === platform;

/** Whether a setting has any bearing on a kind of machine. */
export const appliesTo = (pipeline: Pipeline, setting: SettingName): boolean =>
  setting === 'pipeline' || PLATFORM_SETTINGS.includes(setting) || KINDS[pipeline].takes.includes(setting);

/** Whether changing a setting is an error on a kind of machine. */
export const isRefused = (pipeline: Pipeline, setting: SettingName): boolean =>
  !appliesTo(pipeline, setting) && !KINDS[pipeline].ignores?.includes(setting);

const described = new WeakMap<Machine, Description>();

export function descriptionOf(machine: Machine): Description {
  let description = described.get(machine);
  if (!description) {
    const settings = Object.fromEntries(
      SETTING_NAMES.map((name) => [
        name,
        (appliesTo(machine.pipeline, name) ? machine : DEFAULT_MACHINE)[name],
      ]),
    ) as Machine;
    described.set(machine, (description = { ...KINDS[machine.pipeline].describe(settings), settings }));
  }
  return description;
}

/** Whether one instruction can start before another has finished. */
export const isPipelined = (machine: Machine): boolean => descriptionOf(machine).fill > 0;

/** Whether it has more than the one step of the single-cycle machine. */
export const isStaged = (machine: Machine): boolean => descriptionOf(machine).stages.length > 1;

export const showsTable = (machine: Machine, table: Table): boolean =>
  descriptionOf(machine).tables.includes(table);

export const isTraced = (machine: Machine): boolean => descriptionOf(machine).signals.length > 0;

/** Whether its stalls are the work of a hazard unit, between pipeline registers. */
export const hasHazardUnit = (machine: Machine): boolean => appliesTo(machine.pipeline, 'interlock');

/** The pipeline whose hazards to reckon with: the machine's own, or else the five-stage one with its settings. */
export const hazardsOf = (machine: Machine): Description<InOrderDescription> =>
  hasHazardUnit(machine)
    ? (descriptionOf(machine) as Description<InOrderDescription>)
    : { ...fiveStage.describe(machine), settings: machine };
