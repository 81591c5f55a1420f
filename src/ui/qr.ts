import { encode } from 'uqr';

/** What the largest QR code holds, at the lowest level of error correction. */
const MAX_BYTES = 2953;
/** The standard's margin, in modules. */
const QUIET_ZONE = 4;

/** The dark modules of a text's QR code as an SVG path, or undefined if the text does not fit in one. */
export function qrDrawing(text: string): { size: number; path: string } | undefined {
  if (new TextEncoder().encode(text).length > MAX_BYTES) return undefined;
  const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return { size, path: modules.join('') };
}
