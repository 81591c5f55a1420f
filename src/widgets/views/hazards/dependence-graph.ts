import { type Dependence, dependencesOf } from '../../../../sim-core/analysis/dependences.ts';
import type { IsaName } from '../../../../sim-core/isa/instruction.ts';
import type { Bypass, CycleRecord, Fetched } from '../../../../sim-core/run/record.ts';

/** `name`: a WAR or WAW dependence, which is on a register's name and not on a value. */
export const FATES = ['stall', 'forwarded', 'stale', 'harmless', 'name'] as const;
export type Fate = (typeof FATES)[number];

export interface Edge extends Dependence {
  readonly fate: Fate;
  readonly stalls: number;
  readonly bypass: Bypass | undefined;
}

/** The dependences among consecutive completed instructions, with what the records say became of each. */
export function edgesOf(isa: IsaName, sequence: readonly Fetched[], records: readonly CycleRecord[]): Edge[] {
  const forwards = records.flatMap((record) => record.forwards);
  const waits = records.flatMap(({ occupants }) =>
    occupants.flatMap((one) =>
      one.state === 'waiting' && one.stage === 'ID' && one.cause.kind === 'data' ? [one.cause] : [],
    ),
  );
  const stale = records.flatMap(({ events }) =>
    events.flatMap((event) => (event.type === 'stale' ? [{ ...event, consumer: event.instruction }] : [])),
  );
  return dependencesOf(isa, sequence).map((dependence) => {
    const { kind, from, to, cell } = dependence;
    if (kind !== 'RAW') return { ...dependence, fate: 'name', stalls: 0, bypass: undefined };
    const concerns = (fact: { producer: Fetched; consumer: Fetched; cell: number }): boolean =>
      fact.producer.id === sequence[from].id && fact.consumer.id === sequence[to].id && fact.cell === cell;
    const stalls = waits.filter(concerns).length;
    const bypass = forwards.findLast(concerns)?.from;
    const fate = stalls > 0 ? 'stall' : bypass ? 'forwarded' : stale.some(concerns) ? 'stale' : 'harmless';
    return { ...dependence, fate, stalls, bypass };
  });
}

/** Gives each edge a lane, the shortest nearest, so that no two share a stretch. Edges may meet end to end. */
export function lanesOf(edges: readonly Dependence[]): Map<Dependence, number> {
  const lanes = new Map<Dependence, number>();
  for (const edge of edges.toSorted((a, b) => a.to - a.from - (b.to - b.from))) {
    const taken = [...lanes]
      .filter(([other]) => other.from < edge.to && edge.from < other.to)
      .map(([, lane]) => lane);
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes.set(edge, lane);
  }
  return lanes;
}
