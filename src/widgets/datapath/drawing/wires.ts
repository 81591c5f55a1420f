import type { Point, Side, Wire } from '../figure.ts';
import type { Reading } from '../values/reading.ts';
import type { Palette } from './palette.ts';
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
export function forkOf(a: Wire, b: Wire): Point {
  let i = 1;
  while (`${a.points[i]}` === `${b.points[i]}`) i++;
  const [from, p, q] = [a.points[i - 1], a.points[i], b.points[i]];
  const [dp, dq] = [p, q].map(([x, y]) => [x - from[0], y - from[1]]);
  if (dp[0] * dq[0] + dp[1] * dq[1] <= 0) return from;
  return Math.abs(dp[0] + dp[1]) < Math.abs(dq[0] + dq[1]) ? p : q;
}

const dot = ([x, y]: Point, r: number): string => `M${x - r} ${y}a${r} ${r} 0 1 1 0 .01z`;

/** All the wires, the live ones bold and on top. Wires of one look share one path, which keeps the page small. */
export function drawWires(wires: readonly Wire[], reading: Reading, palette: Palette): string {
  const groups = new Map<string, { live: boolean; wire: Wire; lines: string[]; marks: Set<string> }>();
  for (const wire of wires) {
    const live = reading.isLive(wire);
    const key = `${wire.tone}${live}`;
    const group = groups.get(key) ?? { live, wire, lines: [], marks: new Set<string>() };
    groups.set(key, group);
    group.lines.push(pathOf(wire, 4));
    group.marks.add(live ? arrowhead(wire, 7, 3.4) : arrowhead(wire, 6, 2.5));
    for (const other of wires)
      if (other !== wire && other.net === wire.net)
        group.marks.add(dot(forkOf(wire, other), live ? 3.1 : 2.4));
  }
  return [...groups.values()]
    .sort(
      (a, b) =>
        Number(a.live) - Number(b.live) || Number(a.wire.tone === 'data') - Number(b.wire.tone === 'data'),
    )
    .map(({ live, wire: { tone }, lines, marks }) => {
      const ink = live || tone !== 'data' ? inkOf(palette, tone) : palette.faint;
      const width = !live ? 1 : tone === 'control' ? 1.7 : tone === 'data' ? 2 : 2.3;
      const faded = live || tone === 'data' ? '' : ' opacity=".42"';
      return `<g${faded}><path d="${lines.join('')}" fill="none" stroke="${ink}" stroke-width="${width}"/><path d="${[...marks].join('')}" fill="${ink}"/></g>`;
    })
    .join('');
}
