/** Integer arithmetic that the instruction sets share. Arguments and results are signed 32-bit values. */

export const below = (a: number, b: number): boolean => a >>> 0 < b >>> 0;
export const signedByte = (value: number): number => (value << 24) >> 24;
export const signedHalf = (value: number): number => (value << 16) >> 16;

/** The high word of the product of two unsigned words. */
export function multiplyHighUnsigned(a: number, b: number): number {
  const aLow = a & 0xffff;
  const aHigh = a >>> 16;
  const bLow = b & 0xffff;
  const bHigh = b >>> 16;
  const middle = aHigh * bLow + aLow * bHigh + ((aLow * bLow) >>> 16);
  return (aHigh * bHigh + Math.floor(middle / 0x10000)) | 0;
}

export const multiplyHighSignedUnsigned = (a: number, b: number): number =>
  (multiplyHighUnsigned(a, b) - (a < 0 ? b : 0)) | 0;

export const multiplyHigh = (a: number, b: number): number =>
  (multiplyHighSignedUnsigned(a, b) - (b < 0 ? a : 0)) | 0;
