import { derive, type Step, type Value, within } from './form.ts';

export const AT = 1;
export const NOP: Step = ['sll', 0, 0, 0];

export const isSigned = (value: Value): value is number => within(value, -0x8000, 0x7fff);
export const isUnsigned = (value: Value): value is number => within(value, 0, 0xffff);

/** Any 32-bit value, in two instructions. */
export const wide = (value: Value, to: Value = AT): Step[] => [
  ['lui', AT, derive(value, (n) => n >>> 16)],
  ['ori', to, AT, derive(value, (n) => n & 0xffff)],
];

/** The value in `$at`, in one instruction if it can be. */
export const inAt = (value: Value): Step[] => (isSigned(value) ? [['addi', AT, 0, value]] : wide(value));

export function loadImmediate(to: Value, value: Value, compiled = false): Step[] {
  if (isSigned(value)) return [['addiu', to, 0, value]];
  if (isUnsigned(value)) return [['ori', to, 0, value]];
  // A compiler counts on this being one instruction, and puts it in delay slots.
  if (compiled && typeof value === 'number' && (value & 0xffff) === 0) return [['lui', to, value >>> 16]];
  return wide(value, to);
}
