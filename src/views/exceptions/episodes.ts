import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { CycleEvent, CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
import type { FaultKind } from '../../../sim-core/records/result.ts';

type Platform = Machine['platform'];
type Taken = Extract<CycleEvent, { type: 'exception-taken' }>;

/** One exception or interrupt, as far as some records tell its story. */
export interface Episode {
  readonly fault: FaultKind;
  /** The interrupt's line, or 0. */
  readonly line: number;
  readonly instruction: Fetched | undefined;
  readonly noted?: { readonly cycle: number; readonly stage?: string };
  taken?: Taken & { readonly cycle: number };
  /** The cycle in which the handler's return resolves. */
  returned?: number;
}

/** Consecutive cycles in which fetch is at one level: 0 is the program, and each open handler adds one. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly level: number;
  /** Undefined for the program, and for a handler that was entered before the records begin. */
  readonly episode: Episode | undefined;
}

export interface Timeline {
  readonly episodes: readonly Episode[];
  readonly stretches: readonly Stretch[];
}

/** What the timeline calls an episode: its button on the lab board, and otherwise a letter. */
export const tagOf = (episode: Episode, episodes: readonly Episode[], platform: Platform): string =>
  platform === 'lab' && episode.line
    ? `${episode.line}`
    : String.fromCharCode(65 + (episodes.indexOf(episode) % 26));

const KERNEL = 2 ** 31;

/** The timer board has no return instruction: a register jump out of kernel mode ends the handler. */
function returnsIn({ events }: CycleRecord, platform: Platform, completed: ReadonlySet<number>): boolean {
  return events.some((event) => {
    if (event.type !== 'resolved' || !completed.has(event.instruction.id)) return false;
    const { kind, address } = event.instruction;
    return platform === 'timer-board'
      ? kind === 'jump-register' && address >= KERNEL && event.target < KERNEL
      : kind === 'return';
  });
}

const isAbout = (episode: Episode, event: Taken): boolean =>
  !episode.taken &&
  (event.fault === 'interrupt'
    ? episode.line === event.line
    : episode.line === 0 && episode.instruction?.id === event.instruction?.id);

export function timelineOf(records: readonly CycleRecord[], platform: Platform): Timeline {
  const completed = new Set(records.flatMap(({ retired }) => retired.map(({ id }) => id)));
  const episodes: Episode[] = [];
  const open: Episode[] = [];
  let stretches: Stretch[] = [];
  let first = records[0].cycle;
  function endStretch(last: number): void {
    if (last >= first) stretches.push({ first, last, level: open.length, episode: open.at(-1) });
    first = last + 1;
  }

  for (const record of records) {
    const { cycle } = record;
    if (returnsIn(record, platform, completed) && (open.length > 0 || records[0].cycle > 1)) {
      endStretch(cycle);
      const left = open.pop();
      if (left) left.returned = cycle;
      else stretches = stretches.map((stretch) => ({ ...stretch, level: stretch.level + 1 }));
    }
    // A fault may be noted and taken in one cycle, in either order of events.
    for (const event of record.events) {
      if (event.type === 'fault-noted') {
        const { fault, instruction, stage } = event;
        episodes.push({ fault, line: 0, instruction, noted: { cycle, stage } });
      }
      // A line latches one request, so raising it again while it waits adds nothing.
      if (
        event.type === 'interrupt-raised' &&
        !episodes.some(({ line, taken }) => line === event.line && !taken)
      )
        episodes.push({ fault: 'interrupt', line: event.line, instruction: undefined, noted: { cycle } });
    }
    for (const event of record.events) {
      if (event.type !== 'exception-taken') continue;
      const { fault, line, instruction } = event;
      let episode = episodes.find((candidate) => isAbout(candidate, event));
      if (!episode) episodes.push((episode = { fault, line, instruction }));
      episode.taken = { ...event, cycle };
      if (event.handler === undefined) continue;
      endStretch(cycle);
      open.push(episode);
    }
  }
  endStretch(records[records.length - 1].cycle);
  return { episodes, stretches };
}
