import type { CycleRecord, Occupant } from '../../../../sim-core/records/record.ts';
import { type Band, type Figure, HEADING_HEIGHT } from '../layout/figure.ts';
import { labelAt, textWidth } from '../layout/text.ts';
import type { DatapathMessages } from '../layout/words.ts';
import type { Moment } from './draw.ts';
import type { Palette } from './palette.ts';
import { lettering, rectangle, stageFill, stageInk } from './shapes.ts';

export const occupantOf = (
  { pipelined }: Figure,
  { stage }: Pick<Band, 'stage'>,
  record: CycleRecord,
): Occupant | undefined => record.occupants.find((occupant) => !pipelined || occupant.stage === stage);

export const addressOf = (occupant: Occupant | undefined): number | undefined =>
  occupant && 'instruction' in occupant ? occupant.instruction.address : undefined;

/** What a stage holds, in words: its instruction, and what is unusual about it. */
export function headingOf(occupant: Occupant, { states }: DatapathMessages): [text: string, remark: string] {
  if (!('instruction' in occupant)) return [states[occupant.state], ''];
  const { instruction, state } = occupant;
  const remarks = [instruction.inDelaySlot && states.slot, state !== 'active' && states[state]];
  return [instruction.text.replace(/\s+/g, ' '), remarks.filter(Boolean).join(', ')];
}

/** Shrinks a text a little, and then cuts it, to fit a width. */
function fitted(text: string, width: number): [text: string, size: number] {
  const size = [14, 13, 12, 11].find((candidate) => textWidth(text, candidate, 'mono') <= width);
  if (size) return [text, size];
  const characters = [...text].slice(0, width);
  while (textWidth(`${characters.join('')}…`, 11, 'mono') > width) characters.pop();
  return [`${characters.join('')}…`, 11];
}

export function drawHeadings(
  { figure, record, words }: Moment,
  pointed: number | undefined,
  palette: Palette,
): string {
  const { y, h } = figure.bounds;
  return figure.bands
    .map((band) => {
      const { stage, x, w } = band;
      const occupant = occupantOf(figure, band, record);
      if (!occupant) return '';
      const [fill, ink] = figure.pipelined
        ? [stageFill(palette, stage), stageInk(palette, stage)]
        : [palette.sunken, palette.text];
      const [whole, remark] = headingOf(occupant, words);
      const lit = pointed !== undefined && addressOf(occupant) === pointed;
      const holds = 'instruction' in occupant;
      const box = { x: x + 2, y: y + 1, w: w - 4, h: HEADING_HEIGHT - 2 };
      const [text, size] = fitted(whole, w - 16);
      const edge = lit
        ? `stroke="${ink}" stroke-width="2"`
        : occupant.state === 'bubble'
          ? `stroke="${ink}" stroke-dasharray="4 3"`
          : '';
      const start = { anchor: 'start' } as const;
      const style = occupant.state === 'squashed' ? ' text-decoration="line-through"' : '';
      return [
        figure.pipelined &&
          rectangle(
            { ...box, h: h - 2 },
            5,
            `fill="${fill}" fill-opacity="${lit ? 0.5 : holds ? 0.2 : 0.08}"`,
          ),
        rectangle(box, 5, `fill="${fill}" fill-opacity="${holds ? 1 : 0.35}" ${edge}`),
        lettering(
          labelAt(figure.pipelined ? stage : words.singleCycle, x + 9, y + 14, {
            ...start,
            size: 13,
            face: 'bold',
          }),
          palette,
          ink,
        ),
        remark &&
          lettering(
            labelAt(remark, x + w - 9, y + 14, {
              anchor: 'end',
              size: remark.length > 12 ? 11 : 13,
              face: 'bold',
            }),
            palette,
            ink,
          ),
        lettering(
          labelAt(text, x + 9, y + 32, { ...start, size, face: holds ? 'mono' : 'plain' }),
          palette,
          holds ? palette.text : ink,
          style,
        ),
      ]
        .filter(Boolean)
        .join('');
    })
    .join('');
}
