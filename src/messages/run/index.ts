import { hex } from '../../../sim-core/isa/disassemble.ts';
import { MEMORY_LIMIT } from '../../../sim-core/state/memory.ts';
import type { MachineProblem } from '../../../sim-core/machines/resolve.ts';
import type { SetupProblem } from '../../../sim-core/records/setup.ts';
import type { Fault, RunResult } from '../../../sim-core/records/result.ts';
import { say } from '../by-code.ts';
import type { Catalogue, Locale } from '../locale.ts';
import { en, type RunMessages } from './en.ts';
import { zhCn } from './zh-cn.ts';

const runMessages: Catalogue<RunMessages> = { en, 'zh-cn': zhCn };

export function describeMachineProblem(problem: MachineProblem, locale: Locale): string {
  return say(runMessages[locale].machine, problem);
}

export const describeSetupProblem = (problem: SetupProblem, locale: Locale): string =>
  say(runMessages[locale].setup, problem);

/** What happened and where, as a phrase. */
export function describeFault({ kind, instruction, address, failure }: Fault, locale: Locale): string {
  const text = runMessages[locale];
  const detail = kind === 'memory-limit' ? `${MEMORY_LIMIT / 2 ** 20} MiB` : hex(address ?? 0);
  const what =
    kind === 'service' ? (failure ? say(text.services, failure) : kind) : text.faults[kind](detail);
  return instruction
    ? text.faultAt(what, instruction.text, instruction.line, hex(instruction.address))
    : what;
}

/** Why a run ended, as a sentence. */
export function describeStop(result: RunResult, locale: Locale): string {
  const text = runMessages[locale];
  if (result.stop === 'exception')
    return text.stoppedBy(result.fault ? describeFault(result.fault, locale) : result.stop);
  return text.stops[result.stop](result) + (result.missingDelaySlot ? text.missingDelaySlot : '');
}
