import { floatId } from '../register-ids.ts';
import { findSpec, targetOf } from './decode.ts';
import type { Field } from '../field.ts';
import type { IsaName } from '../instruction.ts';
import { registerName, type RegisterStyle } from './registers.ts';
import { controlRegister } from '../riscv/control-registers.ts';

export const ROUNDING_MODES: readonly (string | undefined)[] = [
  'rne',
  'rtz',
  'rdn',
  'rup',
  'rmm',
  undefined,
  undefined,
  'dyn',
];

export const hex = (value: number, digits = 8): string =>
  `0x${(value >>> 0).toString(16).padStart(digits, '0')}`;

export interface DisassemblyOptions {
  readonly style?: RegisterStyle;
  /** The label at an unsigned address, if there is one. */
  readonly labelAt?: (address: number) => string | undefined;
}

export function operandText(
  isa: IsaName,
  operand: Field,
  word: number,
  address: number,
  options: DisassemblyOptions,
): string {
  const value = operand.get(word);
  switch (operand.type) {
    case 'gpr':
      return registerName(isa, value, options.style);
    case 'fpr':
    case 'fpr-pair':
      return registerName(isa, floatId(value), options.style);
    case 'number':
      return operand.min === 0 && value > 255 ? hex(value, 1) : `${value}`;
    case 'relative':
    case 'region': {
      const target = targetOf(operand, word, address) >>> 0;
      return options.labelAt?.(target) ?? hex(target);
    }
    case 'csr':
      return controlRegister(value)?.name ?? hex(value, 3);
    case 'cp0':
      return `$${value}`;
    case 'rounding':
      return ROUNDING_MODES[value] ?? `${value}`;
    case 'ordering':
      return [...'iorw'].filter((_, i) => value & (8 >> i)).join('') || '0';
  }
}

export const NOP: Readonly<Record<IsaName, number>> = { mips32: 0, rv32: 0x13, rv64: 0x13 };

/** The text of the instruction at `address`, or a `.word` directive if the word encodes none. */
export function disassemble(
  isa: IsaName,
  word: number,
  address: number,
  options: DisassemblyOptions = {},
): string {
  if (word === NOP[isa]) return 'nop';
  const spec = findSpec(isa, word);
  if (!spec) return `.word ${hex(word)}`;
  const optional = spec.operands.filter(({ omitted }) => omitted !== undefined);
  const short = optional.every((operand) => operand.get(word) === operand.omitted);
  return spec.operands
    .filter((operand) => !(short && optional.includes(operand)))
    .reduce((text, operand, i) => {
      const written = operandText(isa, operand, word, address, options);
      return text + (operand.base ? `(${written})` : `${i === 0 ? ' ' : ', '}${written}`);
    }, spec.name);
}
