import { ROUNDING_MODES } from '../isa/lookup/disassemble.ts';
import { CONTROL_REGISTERS } from '../isa/riscv/control-registers.ts';
import { refuse } from './diagnostics/diagnostic.ts';
import type { Site, Value } from './pseudo/form.ts';
import type { Operand } from './syntax/operands.ts';

/** A 32-bit value may be written signed or unsigned: `0xffffffff` is -1. */
function toWord(value: bigint, { place }: Operand): number {
  const number = Number(value);
  const min = -(2 ** 31);
  const max = 2 ** 32 - 1;
  return number >= min && number <= max
    ? number | 0
    : refuse(place, { code: 'out-of-range', value: `${value}`, min, max });
}

function valueOf(operand: Operand): Value | undefined {
  const { expression } = operand;
  if (!expression) return undefined;
  const now = expression();
  if (now?.labels === 0) return toWord(now.value, operand);
  if (!now) operand.awaited = true;
  return () => {
    const { value = 0n, labels } = expression() ?? {};
    // Addresses wrap round, so `label+0xfffffffc` is four bytes before the label.
    return toWord(labels ? BigInt.asIntN(32, value) : value, operand);
  };
}

/**
 * A small number as a branch's target is a distance, as textbooks print it: in words from the next instruction
 * on MIPS, in bytes from the branch on RISC-V. Eight hexadecimal digits are an address, as in a disassembly.
 */
function targetOf(operand: Operand, { isa, address }: Site): Value | undefined {
  const value = valueOf(operand);
  if (typeof value !== 'number' || Math.abs(value) > 2 ** 20 || /^0x.{8}$/i.test(operand.word ?? ''))
    return value;
  return isa === 'mips32' ? address + 4 + 4 * value : address + value;
}

const numberOf = (operand: Operand): Value | undefined =>
  operand.first.kind === 'name' && !operand.expression?.() ? undefined : valueOf(operand);

export const NAMED_OPERANDS: Readonly<Record<string, readonly (string | undefined)[] | undefined>> = {
  c: CONTROL_REGISTERS.map(({ name }) => name),
  m: ROUNDING_MODES,
};

/** The value of an operand in the role that a pattern's letter gives it, if it can play that role. */
export function valueAs(letter: string, operand: Operand, site: Site): Value | undefined {
  switch (letter) {
    case 'r':
      return operand.gpr;
    case 'f':
      return operand.fpr;
    case 'b':
      return operand.base;
    case 'v': {
      // The GNU assembler names the condition flags `$fcc0` to `$fcc7`.
      const flag = operand.word?.startsWith('$fcc') ? Number(operand.word.slice(4)) : NaN;
      return flag >= 0 ? flag : valueOf(operand);
    }
    case 'a':
      return valueOf(operand);
    case 't':
      return targetOf(operand, site);
    case 'n':
      return (operand.float ?? operand.expression?.()) === undefined ? undefined : 0;
    case 'p':
      return operand.gpr ?? numberOf(operand);
    default:
      return namedValue(letter, operand.word?.toLowerCase() ?? '') ?? numberOf(operand);
  }
}

function namedValue(letter: string, word: string): number | undefined {
  if (letter === 'c') return CONTROL_REGISTERS.find(({ name }) => name === word)?.number;
  if (letter === 'm') return ROUNDING_MODES.includes(word) ? ROUNDING_MODES.indexOf(word) : undefined;
  return /^[iorw]+$/.test(word)
    ? [...word].reduce((bits, c) => bits | (8 >> 'iorw'.indexOf(c)), 0)
    : undefined;
}

export function valuesAs(pattern: string, site: Site): Value[] | undefined {
  const { operands } = site;
  if (pattern.length !== operands.length) return undefined;
  const values: Value[] = [];
  for (let i = 0; i < pattern.length; i++) {
    const value = valueAs(pattern[i], operands[i], site);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}
