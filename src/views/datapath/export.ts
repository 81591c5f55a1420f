import { drawParts, drawState } from './drawing/draw.ts';
import { drawHeadings } from './drawing/headings.ts';
import { svgFile } from './drawing/shapes.ts';
import { drawWires } from './drawing/wires.ts';
import { hasDatapath } from './layout/hardware.ts';
import { momentOf, type Subject } from './moment.ts';

/** One cycle of the datapath as a standalone SVG file, or undefined for a machine whose datapath is not drawn. */
export function datapathSvg(subject: Subject, values = true): string | undefined {
  if (!hasDatapath(subject.machine)) return undefined;
  const moment = momentOf(subject);
  const { figure, reading, words } = moment;
  const body = [
    drawHeadings(moment),
    drawWires(figure, reading),
    drawParts(figure),
    drawState(moment, values),
  ];
  return svgFile(words.title(subject.record.cycle), subject.locale, figure.bounds, body);
}
