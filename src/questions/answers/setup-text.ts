import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Setup } from '../../../sim-core/records/setup.ts';
import { type Locale, messages } from '../../locales/index.ts';
import type { Rearrangeable } from '../model/task.ts';
import { asWritten } from './register-names.ts';

/** A setup, or what a test expects, on one line. Numbers stand as their author wrote them. It is empty if nothing is set. */
export function setupText(setup: Setup & { readonly output?: string }, isa: IsaName, locale: Locale): string {
  const { registers = {}, memory = {}, input, output, interrupts = [], pageFaults = [] } = setup;
  const text = messages('answering', locale).setup;
  return [
    ...Object.entries(registers).map(([name, value]) => `${asWritten(isa, name)} = ${value}`),
    ...Object.entries(memory).map(([at, values]) => `mem[${at}] = ${[values].flat().join(', ')}`),
    ...(input ? [text.input(JSON.stringify(input))] : []),
    ...(output === undefined ? [] : [text.output(JSON.stringify(output))]),
    ...interrupts.map(({ cycle, line }) => text.interrupt(cycle, line)),
    ...pageFaults.map((address) => text.absent(`${address}`)),
  ].join('; ');
}

/** Which rearrangements are allowed: a kind's rule, and what this task lets it disregard. */
export function describeRule(rule: string, task: Rearrangeable, isa: IsaName, locale: Locale): string {
  const { dead, distinctBases, lines } = task;
  const text = messages('answering', locale);
  const bases = new Set(lines.flatMap((line) => /\((\$?\w+)\)$/.exec(line.text)?.[1] ?? []));
  return [
    rule,
    ...(dead.length > 0 ? [text.dead(dead.map((name) => asWritten(isa, name)))] : []),
    ...(distinctBases ? [text.distinctBases] : bases.size > 1 ? [text.mayAlias] : []),
  ].join(messages('language', locale).space);
}
