import { SETTING_NAMES, type Machine, type SettingName } from './settings.ts';

type Pipeline = Machine['pipeline'];

const range = (first: SettingName, last: SettingName): SettingName[] =>
  SETTING_NAMES.slice(SETTING_NAMES.indexOf(first), SETTING_NAMES.indexOf(last) + 1);

const EVERYWHERE: readonly SettingName[] = ['pipeline', ...range('addressCheck', 'vector3')];
const PREDICTION = range('predictor', 'historyLength');
const LATENCIES = range('multiplyLatency', 'memoryPipelined');
const FIVE_STAGE = range('interlock', 'exceptionStage');

const OWN: Readonly<Record<Pipeline, readonly SettingName[]>> = {
  'five-stage': FIVE_STAGE,
  'single-cycle': ['delaySlot'],
  'multi-cycle': ['delaySlot'],
  'two-stage': ['delaySlot'],
  'multi-unit': [...PREDICTION, ...LATENCIES, 'completion'],
  'dual-issue': PREDICTION,
  'out-of-order': [...PREDICTION, ...LATENCIES, ...range('issueWidth', 'robEntries')],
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
  EVERYWHERE.includes(setting) || OWN[pipeline].includes(setting);

/**
 * Whether changing a setting is an error on a kind of machine. The three simplest have no hazards, so a five-stage
 * machine's settings mislead nobody there, and any of those can be compared with them by changing `pipeline` alone.
 */
export function isRefused(pipeline: Pipeline, setting: SettingName): boolean {
  const hasNoHazards = pipeline === 'single-cycle' || pipeline === 'multi-cycle' || pipeline === 'two-stage';
  return !appliesTo(pipeline, setting) && !(hasNoHazards && FIVE_STAGE.includes(setting));
}
