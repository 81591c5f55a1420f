import type { CycleRecord, Occupant } from '../../../../sim-core/records/record.ts';
import { type Band, type DatapathMessages, type Figure, HEADING_HEIGHT } from '../layout/figure.ts';
import { labelAt, type Lettering, textWidth } from '../layout/text.ts';
import type { Moment } from './draw.ts';
import { PAGE } from './palette.ts';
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

function drawHeading({ figure, record, words }: Moment, band: Band, pointed: number | undefined): string {
  const { stage, x, w } = band;
  const { y, h } = figure.bounds;
  const occupant = occupantOf(figure, band, record);
  if (!occupant) return '';
  const [fill, ink] = figure.pipelined ? [stageFill(stage), stageInk(stage)] : [PAGE.sunken, PAGE.text];
  const [whole, remark] = headingOf(occupant, words);
  const lit = pointed !== undefined && addressOf(occupant) === pointed;
  const holds = 'instruction' in occupant;
  const box = { x: x + 2, y: y + 1, w: w - 4, h: HEADING_HEIGHT - 2 };
  const [text, size] = fitted(whole, w - 16);
  const dashes = occupant.state === 'bubble' ? `stroke="${ink}" stroke-dasharray="4 3"` : '';
  const edge = lit ? `stroke="${ink}" stroke-width="2"` : dashes;
  const tint = `fill="${fill}" fill-opacity="${lit ? 0.5 : holds ? 0.2 : 0.08}"`;
  const title = (name: string, at: number, style: Lettering): string =>
    name && lettering(labelAt(name, at, y + 14, { face: 'bold', ...style }), ink);
  return [
    figure.pipelined ? rectangle({ ...box, h: h - 2 }, 5, tint) : '',
    rectangle(box, 5, `fill="${fill}" fill-opacity="${holds ? 1 : 0.35}" ${edge}`),
    title(figure.pipelined ? stage : words.singleCycle, x + 9, { anchor: 'start', size: 13 }),
    title(remark, x + w - 9, { anchor: 'end', size: remark.length > 12 ? 11 : 13 }),
    lettering(
      labelAt(text, x + 9, y + 32, { anchor: 'start', size, face: holds ? 'mono' : 'plain' }),
      holds ? PAGE.text : ink,
      occupant.state === 'squashed' ? ' text-decoration="line-through"' : '',
    ),
  ].join('');
}

export const drawHeadings = (moment: Moment, pointed?: number): string =>
  moment.figure.bands.map((band) => drawHeading(moment, band, pointed)).join('');
