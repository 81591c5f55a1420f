import { drawParts, drawState } from './drawing/draw.ts';
import { drawHeadings } from './drawing/headings.ts';
import { PAPER } from './drawing/palette.ts';
import { escaped, rectangle } from './drawing/shapes.ts';
import { drawWires } from './drawing/wires.ts';
import { hasDatapath } from './layout/hardware.ts';
import { momentOf, type Subject } from './moment.ts';

/** One cycle of the datapath as a standalone SVG file, or undefined for a machine whose datapath is not drawn. */
export function datapathSvg(subject: Subject, values = true): string | undefined {
  if (!hasDatapath(subject.machine)) return undefined;
  const moment = momentOf(subject);
  const { bounds } = moment.figure;
  const { x, y, w, h } = bounds;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xml:lang="${subject.locale}" width="${w}" height="${h}" viewBox="${x} ${y} ${w} ${h}" font-family="${PAPER.font}">`,
    `<title>${escaped(moment.words.title(subject.record.cycle))}</title>`,
    rectangle(bounds, 0, `fill="${PAPER.raised}"`),
    drawHeadings(moment, undefined, PAPER),
    drawWires(moment.figure, moment.reading, PAPER),
    drawParts(moment.figure, PAPER),
    drawState(moment, values, PAPER),
    '</svg>\n',
  ].join('\n');
}
