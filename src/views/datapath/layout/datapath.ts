import { ROLES } from '../../../../sim-core/machines/description.ts';
import { type Locale, messages } from '../../../locales/index.ts';
import { type Band, bottom, type Box, type Figure, HEADING_HEIGHT, right, segmentsOf } from './figure.ts';
import type { Hardware } from './hardware.ts';
import { layDecode } from './decode.ts';
import { layExecute } from './execute.ts';
import { layFetch } from './fetch.ts';
import { layLowerChannel } from './lower-channel.ts';
import { layMemoryAndWriteBack } from './memory.ts';
import { obstaclesOf, Placer } from './placement.ts';
import { Sheet } from './sheet.ts';
import { layUpperChannel } from './upper-channel.ts';

const MARGIN = 12;
/** The least width of the last stage, for its heading. */
const LAST_BAND = 132;

function boundsOf(sheet: Sheet): Box {
  const boxes = [...sheet.parts, ...sheet.wires.flatMap(segmentsOf)];
  const x = Math.min(...boxes.map((box) => box.x)) - MARGIN;
  const y = Math.min(...boxes.map((box) => box.y)) - MARGIN - 4 - HEADING_HEIGHT;
  const end = Math.max(...boxes.map((box) => right(box) + MARGIN), (sheet.edges.at(-1) ?? 0) + LAST_BAND);
  return { x, y, w: end - x, h: Math.max(...boxes.map(bottom)) + MARGIN + 4 - y };
}

function bandsOf({ edges }: Sheet, bounds: Box): Band[] {
  const starts = [bounds.x, ...edges];
  return starts.map((x, i) => ({ stage: ROLES[i], x, w: (starts[i + 1] ?? right(bounds)) - x }));
}

export function layOut(hardware: Hardware, locale: Locale): Figure {
  const sheet = new Sheet(hardware, messages('datapath', locale));
  const fetch = layFetch(sheet);
  if (hardware.core) {
    const decoded = layDecode(sheet, fetch);
    const regWrite = layMemoryAndWriteBack(sheet, decoded, layExecute(sheet, decoded));
    layLowerChannel(sheet, fetch.register);
    layUpperChannel(sheet, fetch, decoded.registers, regWrite);
  } else {
    const box = { x: sheet.column(84), y: fetch.word.end[1] - 12, w: 84, h: 24 };
    sheet.join(fetch.word, sheet.named('rest', 'pill', box));
  }

  const { parts, wires, labels } = sheet;
  const bounds = boundsOf(sheet);
  const figure = {
    bounds,
    pipelined: hardware.pipelined,
    bands: bandsOf(sheet, bounds),
    parts,
    wires,
    labels,
  };
  const placer = new Placer(bounds, obstaclesOf(figure));
  for (const { wire, text } of sheet.captions) {
    // A line is named where it leaves the control unit, if it has a row of its own there, and otherwise where it acts.
    const atSource = wire.from.part.name === 'control' && wire.from.side === 'right';
    const label = placer.place(text, wire, { tone: wire.tone }, { backwards: !atSource, goal: 'near' });
    if (label) labels.push(label);
  }
  return figure;
}
