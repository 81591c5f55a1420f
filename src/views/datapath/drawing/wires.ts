import { type Figure, perFigure, type Point, type Side, type Tone, type Wire } from '../layout/figure.ts';
import type { Reading } from '../values/reading.ts';
import { PAGE } from './palette.ts';
import { inkOf } from './shapes.ts';

const INWARDS: Record<Side, Point> = { left: [1, 0], right: [-1, 0], top: [0, 1], bottom: [0, -1] };

/** A wire's path, ending `short` of its port. */
export function pathOf({ points, to }: Wire, short = 0): string {
  const [dx, dy] = INWARDS[to.side];
  return `M${[...points.slice(0, -1), [to.at[0] - dx * short, to.at[1] - dy * short]].join(' ')}`;
}

function arrowhead({ to }: Wire, length: number, half: number): string {
  const [dx, dy] = INWARDS[to.side];
  return `M${to.at}l${-dx * length - dy * half} ${-dy * length - dx * half} ${2 * dy * half} ${2 * dx * half}z`;
}

/** Where two wires of one net part company. */
function forkOf(a: Wire, b: Wire): Point {
  let i = 1;
  while (`${a.points[i]}` === `${b.points[i]}`) i++;
  const [from, p, q] = [a.points[i - 1], a.points[i], b.points[i]];
  const [dp, dq] = [p, q].map(([x, y]) => [x - from[0], y - from[1]]);
  if (dp[0] * dq[0] + dp[1] * dq[1] <= 0) return from;
  return Math.abs(dp[0] + dp[1]) < Math.abs(dq[0] + dq[1]) ? p : q;
}

const dot = ([x, y]: Point, r: number): string => `M${x} ${y}m${-r} 0a${r} ${r} 0 1 1 0 .01z`;

/** Each wire's line, and its arrowhead and junction dots when it is idle and when it is live. */
const strokesOf = perFigure(({ wires }) =>
  wires.map((wire) => {
    const forks = wires
      .filter((other) => other !== wire && other.net === wire.net)
      .map((other) => forkOf(wire, other));
    const marks = (length: number, half: number, radius: number): string[] => [
      arrowhead(wire, length, half),
      ...new Set(forks.map((fork) => dot(fork, radius))),
    ];
    return { wire, line: pathOf(wire, 4), idleMarks: marks(6, 2.5, 2.4), liveMarks: marks(7, 3.4, 3.1) };
  }),
);

/** From the bottom up when live, so that a bypass can be followed back along a shared trunk. Idle, it gives way. */
const TONES: readonly Tone[] = ['control', 'flush', 'stall', 'destination', 'data', 'forward'];

/** All the wires, the live ones bold and on top. Wires of one look share one path, which keeps the page small. */
export function drawWires(figure: Figure, reading: Reading): string {
  const layer = (live: boolean, tone: Tone): string => {
    const strokes = strokesOf(figure).filter(
      ({ wire }) => wire.tone === tone && reading.isLive(wire) === live,
    );
    if (strokes.length === 0) return '';
    const ink = live || tone !== 'data' ? inkOf(tone) : PAGE.faint;
    const width = !live ? 1 : tone === 'control' ? 1.7 : tone === 'forward' || tone === 'flush' ? 2.3 : 2;
    const opacity = live || tone === 'data' ? 1 : 0.45;
    const lines = strokes.map(({ line }) => line).join('');
    const marks = new Set(strokes.flatMap((stroke) => (live ? stroke.liveMarks : stroke.idleMarks)));
    return (
      `<path d="${lines}" fill="none" stroke="${ink}" stroke-width="${width}" stroke-opacity="${opacity}"/>` +
      `<path d="${[...marks].join('')}" fill="${ink}" fill-opacity="${opacity}"/>`
    );
  };
  return [
    ...TONES.toReversed().map((tone) => layer(false, tone)),
    ...TONES.map((tone) => layer(true, tone)),
  ].join('');
}
