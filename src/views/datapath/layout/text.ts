import type { Face, Label } from './figure.ts';

function ems(character: string, face: Face): number {
  if (character >= '\u2e80') return 1;
  if (face === 'mono') return 0.61;
  const width = /[iljtfr .,:/[\]()I-]/.test(character)
    ? 0.32
    : /[mwMW+≪=]/.test(character)
      ? 0.9
      : character < 'a'
        ? 0.66
        : 0.56;
  return face === 'bold' ? width * 1.07 : width;
}

/** A generous guess, since the server has no fonts to measure. */
export const textWidth = (text: string, size: number, face: Face): number =>
  Math.ceil([...text].reduce((sum, character) => sum + ems(character, face), 0) * size);

export type Lettering = Partial<Pick<Label, 'size' | 'face' | 'tone' | 'turned' | 'anchor' | 'inside'>>;

/** A label whose anchor is at `x` and whose middle is at `y`. */
export function labelAt(text: string, x: number, y: number, lettering: Lettering = {}): Label {
  const { size = 12, face = 'plain', tone = 'data', turned = false, anchor = 'middle', inside } = lettering;
  const length = textWidth(text, size, face);
  const [w, h] = turned ? [size + 1, length] : [length, size + 1];
  const left = x - { start: 0, middle: w / 2, end: w }[anchor];
  return { text, size, face, tone, turned, anchor, inside, x: left, y: y - h / 2, w, h };
}
