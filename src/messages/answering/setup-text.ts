import { hex } from '../../../sim-core/isa/disassemble.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { InitialValue, Setup } from '../../../sim-core/run/description.ts';
import { answeringMessages } from './index.ts';
import type { Locale } from '../locale.ts';

/** YAML forgets how a number was written. A large one is most likely an address or a bit pattern. */
function valueText(value: InitialValue): string {
  const number = Number(value);
  return /^\d+$/.test(`${value}`) &&
    number >= 256 &&
    number < 2 ** 32 &&
    (number >= 0x10000 || number % 16 === 0)
    ? hex(number, 1)
    : `${value}`;
}

/** A setup, or what a test expects, on one line. It is empty if nothing is set. */
export function setupText(setup: Setup & { readonly output?: string }, isa: IsaName, locale: Locale): string {
  const { registers = {}, memory = {}, input, output, interrupts = [], pageFaults = [] } = setup;
  const text = answeringMessages[locale].setup;
  const register = (name: string): string =>
    isa === 'mips32' && /^[a-z]+\d*$/.test(name) && !/^(hi|lo)$/.test(name) ? `$${name}` : name;
  return [
    ...Object.entries(registers).map(([name, value]) => `${register(name)} = ${valueText(value)}`),
    ...Object.entries(memory).map(
      ([at, values]) => `mem[${valueText(at)}] = ${[values].flat().map(valueText).join(', ')}`,
    ),
    ...(input ? [text.input(JSON.stringify(input))] : []),
    ...(output === undefined ? [] : [text.output(JSON.stringify(output))]),
    ...interrupts.map(({ cycle, line }) => text.interrupt(cycle, line)),
    ...pageFaults.map((address) => text.absent(valueText(address))),
  ].join('; ');
}
