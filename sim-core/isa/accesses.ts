import type { Access, Execute } from './instruction.ts';
import { signedByte, signedHalf } from './integers.ts';

/** The loads and stores that the instruction sets share. */
export interface MemoryMeaning {
  readonly size: number;
  readonly access: Access;
}

export const effectiveAddress: Execute = (x) => (x.a + x.instruction.imm) | 0;

export const loadByte: MemoryMeaning = {
  size: 1,
  access: (x, m) => (x.result = signedByte(m.loadByte(x.output))),
};
export const loadByteUnsigned: MemoryMeaning = {
  size: 1,
  access: (x, m) => (x.result = m.loadByte(x.output)),
};
export const loadHalf: MemoryMeaning = {
  size: 2,
  access: (x, m) => (x.result = signedHalf(m.loadHalf(x.output))),
};
export const loadHalfUnsigned: MemoryMeaning = {
  size: 2,
  access: (x, m) => (x.result = m.loadHalf(x.output)),
};
export const loadWord: MemoryMeaning = { size: 4, access: (x, m) => (x.result = m.loadWord(x.output)) };
export const storeByte: MemoryMeaning = { size: 1, access: (x, m) => m.storeByte(x.output, x.b) };
export const storeHalf: MemoryMeaning = { size: 2, access: (x, m) => m.storeHalf(x.output, x.b) };
export const storeWord: MemoryMeaning = { size: 4, access: (x, m) => m.storeWord(x.output, x.b) };
