import { FETCH, type InOrderDescription, type MachineKind, type Role, ROLES } from './description.ts';
import { type Machine, PIPELINE_SETTINGS } from './settings.ts';
import { CONTROL_SIGNALS, SIGNALS, WRITE_SIGNALS } from './signals.ts';

/** A pipeline's stages by name, and those of them that do not have their usual role. */
export interface StageList {
  readonly stages: readonly string[];
  /** The second, unless it is given. */
  readonly read?: string;
  /** The one after `read`, if there is one. It is `read` or the next. */
  readonly execute?: string;
  /** `execute`. Memory is reached in the stage after it, unless that is the last. */
  readonly result?: string;
  /** The one that reaches memory. */
  readonly load?: string;
}

/** A pipeline of any stages, one instruction wide. A setting such as `branchStage: MEM` names a stage by its role. */
export function pipelineOf(list: StageList, settings: Machine): InOrderDescription {
  const write = list.stages.length - 1;
  const at = (name: string | undefined, usual: number): number => (name ? list.stages.indexOf(name) : usual);
  const read = at(list.read, 1);
  const execute = at(list.execute, Math.min(read + 1, write));
  const result = at(list.result, execute);
  const memory = result + 1 < write ? result + 1 : result;
  const stageOf: Record<Role, number> = { IF: FETCH, ID: read, EX: execute, MEM: memory, WB: write };
  const roleOf = (stage: number): Role =>
    stage < read ? 'IF' : stage < execute ? 'ID' : stage <= result ? 'EX' : stage < write ? 'MEM' : 'WB';
  const stages = list.stages.map((name, stage) => ({ name, role: roleOf(stage) }));

  const { forwarding } = settings;
  const hasBypass = (stage: number): boolean =>
    stage > result && (forwarding === 'full' || forwarding === (stage < write ? 'ex-mem' : 'mem-wb'));
  return {
    timing: 'in-order',
    stages,
    fill: write,
    read,
    execute,
    result,
    memory,
    load: at(list.load, memory),
    write,
    exception: stageOf[settings.exceptionStage],
    bypassFrom: [...stages.keys()].filter(hasBypass),
    resolves: {
      branch: stageOf[settings.branchStage],
      jump: stageOf[settings.jumpStage],
      jumpRegister: stageOf[settings.jumpRegisterStage],
    },
    signals: [
      ...ROLES.flatMap((role, pc) => (stages.some((stage) => stage.role === role) ? [SIGNALS[pc]] : [])),
      ...WRITE_SIGNALS,
      ...(read < write ? CONTROL_SIGNALS : []),
    ],
    tables: [],
    drawing: undefined,
  };
}

export const fiveStage: MachineKind<InOrderDescription> = {
  takes: PIPELINE_SETTINGS,
  describe: (settings) => ({
    ...pipelineOf({ stages: ROLES }, settings),
    tables: ['latches'],
    drawing: 'pipelined',
  }),
};

/** Fetch overlaps everything else, which is one stage. */
export const twoStage: MachineKind<InOrderDescription> = {
  takes: ['delaySlot'],
  ignores: PIPELINE_SETTINGS,
  describe: (settings) => pipelineOf({ stages: ['IF', 'EX'] }, settings),
};
