import {
  type Box,
  type Figure,
  grown,
  HEADING_HEIGHT,
  type Label,
  overlaps,
  segmentsOf,
  type Wire,
} from '../figure.ts';
import { labelAt, type Lettering } from './text.ts';

const STEP = 6;
const CLEARANCE = 2;

/** Finds room beside wires for text. Each label that it places is in the way of the next. */
export class Placer {
  private readonly taken: Box[];
  private readonly area: Box;

  constructor({ parts, wires, labels, bounds }: Figure) {
    const arrowheads = wires.map(({ to: { at, side } }) => ({
      x: at[0] - (side === 'left' ? 7 : side === 'right' ? 0 : 3),
      y: at[1] - (side === 'top' ? 7 : side === 'bottom' ? 0 : 3),
      w: side === 'left' || side === 'right' ? 7 : 6,
      h: side === 'left' || side === 'right' ? 6 : 7,
    }));
    this.taken = [
      ...parts.map((part) => grown(part, CLEARANCE)),
      ...wires.flatMap(segmentsOf).map((segment) => grown(segment, 1)),
      ...arrowheads,
      ...labels.filter(({ inside }) => !inside),
    ];
    this.area = { ...bounds, y: bounds.y + HEADING_HEIGHT, h: bounds.h - HEADING_HEIGHT };
  }

  /** Tries each of the pieces of wire in turn, from the end that `backwards` names. */
  place(text: string, wire: Wire, lettering: Lettering, backwards: boolean): Label | undefined {
    const points = backwards ? wire.points.toReversed() : wire.points;
    const flat = labelAt(text, 0, 0, lettering);
    const turned = labelAt(text, 0, 0, { ...lettering, turned: true });
    for (let i = 1; i < points.length; i++) {
      for (const label of [flat, turned]) {
        const found = this.along(label, points[i - 1], points[i]);
        if (found) {
          this.taken.push(grown(found, CLEARANCE));
          return found;
        }
      }
    }
    return undefined;
  }

  private along(
    label: Label,
    [x1, y1]: Wire['points'][number],
    [x2, y2]: Wire['points'][number],
  ): Label | undefined {
    const level = y1 === y2;
    if (level && label.turned) return undefined;
    const { w, h } = label;
    const [length, extent] = level ? [Math.abs(x2 - x1), w] : [Math.abs(y2 - y1), h];
    const direction = Math.sign(x2 - x1 + y2 - y1);
    const strip = grown(
      { x: Math.min(x1, x2), y: Math.min(y1, y2), w: Math.abs(x2 - x1), h: Math.abs(y2 - y1) },
      w + h,
    );
    const near = this.taken.filter((box) => overlaps(box, strip));
    for (let offset = 3; offset + extent <= length + STEP; offset += STEP) {
      const start = (level ? x1 : y1) + (direction > 0 ? offset : -offset - extent);
      const spots: Label[] = level
        ? [
            { ...label, x: start, y: y1 - h - 1.5 },
            { ...label, x: start, y: y1 + 2 },
          ]
        : [
            { ...label, x: x1 + 3, y: start, anchor: label.turned ? 'middle' : 'start' },
            { ...label, x: x1 - w - 3, y: start, anchor: label.turned ? 'middle' : 'end' },
          ];
      // Text that stands out from an upright wire must not seem to label a level one.
      const margin = level || label.turned ? 0 : 4;
      const free = spots.find((spot) => {
        const room = { x: spot.x, y: spot.y - margin, w, h: h + 2 * margin };
        return this.holds(spot) && !near.some((box) => overlaps(box, box.h <= 2 ? room : spot));
      });
      if (free) return free;
    }
    return undefined;
  }

  private holds({ x, y, w, h }: Box): boolean {
    const { area } = this;
    return x >= area.x && y >= area.y && x + w <= area.x + area.w && y + h <= area.y + area.h;
  }
}
