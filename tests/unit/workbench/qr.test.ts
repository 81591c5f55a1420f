import jsQR from 'jsqr';
import { expect, test } from 'vitest';
import { qrDrawing } from '../../../src/ui/qr.ts';

function scan({ size, path }) {
  const side = size * 4;
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  for (const [, x, y] of path.matchAll(/M(\d+) (\d+)/g))
    for (let row = 4 * y; row < 4 * y + 4; row++)
      pixels.fill(0, 4 * (row * side + 4 * x), 4 * (row * side + 4 * x + 4));
  return jsQR(pixels, side, side)?.data;
}

test('a scanner reads the link back from the drawing', () => {
  const link = `http://192.168.1.20:4321/zh-cn/workbench/#v1.${'eNpN-k_0'.repeat(40)}`;
  expect(scan(qrDrawing(link))).toBe(link);
});

test('the longest text that the standard allows is drawn, and no longer one', () => {
  expect(qrDrawing('a'.repeat(2953)).size).toBe(177 + 8);
  expect(qrDrawing('a'.repeat(2954))).toBeUndefined();
});
