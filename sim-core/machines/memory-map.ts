import type { IsaName } from '../isa/instruction.ts';
import type { Machine } from './settings.ts';

/** Where a platform puts things. Addresses are unsigned. */
export interface Layout {
  readonly text: number;
  readonly data: number;
  readonly kernelText: number;
  readonly kernelData: number;
  readonly extern: number;
  readonly heap: number;
  readonly stackPointer: number;
  readonly globalPointer: number;
  /** Whether text and data are separate memories, so that they may use the same addresses. */
  readonly separateText: boolean;
}

const STANDARD: Layout = {
  text: 0x00400000,
  data: 0x10010000,
  kernelText: 0x80000000,
  kernelData: 0x90000000,
  extern: 0x10000000,
  heap: 0x10040000,
  stackPointer: 0x7fffeffc,
  globalPointer: 0x10008000,
  separateText: false,
};

/** A board starts with every register 0, as the hardware does. */
const BOARD: Layout = {
  ...STANDARD,
  text: 0,
  data: 0,
  stackPointer: 0,
  globalPointer: 0,
  separateText: true,
};

export function layoutOf(platform: Machine['platform'], isa: IsaName): Layout {
  if (platform !== 'standard') return BOARD;
  // RARS starts RV64 with the 32-bit stack pointer. Compiled code expects one that is aligned to 16 bytes.
  return isa === 'rv64' ? { ...STANDARD, stackPointer: 0x7fffeff0 } : STANDARD;
}
