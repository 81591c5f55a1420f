import { type Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { ISA_NAMES, type IsaName } from '../../sim-core/isa/instruction.ts';
import { resolveMachine } from '../../sim-core/machines/resolve.ts';
import { type Machine, PRESET_NAMES } from '../../sim-core/machines/settings.ts';
import { describeMachineProblem } from '../locales/describe/run.ts';
import { wrongCall } from './failure.ts';
import { readMachineFile } from './machine-file.ts';

export interface MachineOptions {
  readonly isa?: IsaName;
  readonly machine?: string;
  readonly set?: readonly string[];
}

/** For an option that may be given several times. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const withMachineOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--isa <name>', 'the instruction set; told from the source if left out').choices(ISA_NAMES),
    )
    .option(
      '--machine <preset|file>',
      `a YAML or JSON file of settings, or one of: ${PRESET_NAMES.join(', ')}`,
    )
    .option('--set <key=value>', 'change one setting of the machine; may be repeated', collect);

/** Splits each `key=value` of an option. */
export function pairsOf(option: string, pairs: readonly string[] = []): [key: string, value: string][] {
  return pairs.map((pair) => {
    const at = pair.indexOf('=');
    if (at < 1) throw wrongCall(`${option} takes KEY=VALUE, not "${pair}".`);
    return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
  });
}

/** The machine, or a wrong call that says all that is wrong with it. */
export function checkedMachine(spec: unknown, isa: IsaName | undefined): Machine {
  const resolution = resolveMachine(spec, isa);
  if (resolution.ok) return resolution.machine;
  throw wrongCall(resolution.problems.map((problem) => describeMachineProblem(problem, 'en')).join('\n'));
}

/** The machine that the options describe. A file is read here, and may be a pipe, so this is called once. */
export function machineOf({ machine = 'forwarding', set, isa }: MachineOptions): Machine {
  const isPreset = PRESET_NAMES.some((name) => name === machine);
  const isFile = !isPreset && (existsSync(machine) || /[/\\]|\.(json|ya?ml)$/i.test(machine));
  const base = isFile ? readMachineFile(machine) : { preset: machine };
  return checkedMachine({ ...base, ...Object.fromEntries(pairsOf('--set', set)) }, isa);
}
