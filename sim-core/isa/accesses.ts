import type { Access, Execute } from './instruction.ts';
import { signedByte, signedHalf } from './integers.ts';

/** The loads and stores that the instruction sets share. */
export interface MemoryMeaning {
  readonly size: number;
  readonly alignment?: number;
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

/** A doubleword need only be aligned to a word, as in RARS: the stack pointer starts on an odd word. */
export const loadDouble: MemoryMeaning = {
  size: 8,
  alignment: 4,
  access(x, m) {
    x.result = m.loadWord(x.output);
    x.moreResults[0] = m.loadWord((x.output + 4) | 0);
  },
};
export const storeDouble: MemoryMeaning = {
  ...loadDouble,
  access(x, m) {
    m.storeWord(x.output, x.b);
    m.storeWord((x.output + 4) | 0, x.more[0]);
  },
};

/** A word that is loaded into a 64-bit register, under a fixed high half. */
export const loadWordUnder = (high: number): MemoryMeaning => ({
  size: 4,
  access(x, m) {
    x.result = m.loadWord(x.output);
    x.moreResults[0] = high;
  },
});
