import type { Execute, ExecutionFault, Operation } from './instruction.ts';

/** Effects, and options for rows, that the instruction sets share. */

export const nothing: Execute = () => 0;

export function fault(x: Operation, cause: ExecutionFault): number {
  x.raise(cause);
  return 0;
}

export const breakpoint: Execute = (x) => fault(x, 'breakpoint');

export function linking(x: Operation, output: number): number {
  x.result = x.instruction.link;
  return output;
}

export function moveIf(x: Operation, condition: boolean): number {
  if (!condition) x.keep();
  return x.a;
}

/** A 64-bit result. Each half is taken modulo 2 ** 32. */
export function pair(x: Operation, high: number, low: number): number {
  x.moreResults[0] = high;
  return low | 0;
}

export const signExtended = (x: Operation, value: number): number => pair(x, value >> 31, value);

export const conditional = { conditional: true } as const;
export const multiplier = { unit: 'multiply' } as const;
export const divider = { unit: 'divide' } as const;
export const floatAdder = { unit: 'float-add' } as const;
export const floatMultiplier = { unit: 'float-multiply' } as const;
