// What a pipeline's roles and settings imply: where it has bypasses, and so where it must stall.
import type { Description, InOrderDescription } from '../../machines/description.ts';
import type { Multiplexer } from './units.ts';

/** For each place where an operand is taken: a set of bits for an ALU result, and one for a loaded value. */
export type Reach = Record<Multiplexer, ByWriter>;
interface ByWriter {
  readonly alu: number;
  readonly load: number;
}

/** The stages from which each multiplexer has a bypass. A result leaves by one only once it has been made. */
export function bypassesOf(pipeline: Description<InOrderDescription>): Reach {
  const { stages, read, result, memory, load, write, bypassFrom, settings } = pipeline;
  const paths = (exists: (stage: number, made: number) => boolean): ByWriter => {
    const after = (made: number): number =>
      stages.reduce((set, _, stage) => (exists(stage, made) ? set | (1 << stage) : set), 0);
    return { alu: after(result), load: after(load) };
  };
  const latched = (stage: number, made: number): boolean => stage > made && bypassFrom.includes(stage);
  return {
    execute: paths(latched),
    // `decode` forwarding takes the outputs of stages, as they are made. The register file has what is being written.
    decode: paths(
      (stage, made) =>
        stage > read &&
        stage < write &&
        (settings.forwarding === 'decode' ? stage >= made : latched(stage, made)),
    ),
    store: paths((stage, made) => settings.storeForwarding && stage > Math.max(made, memory)),
  };
}

/** The distances at which neither a bypass nor the register file delivers. 1 is the stage just ahead of the reader. */
export function tooCloseOn(pipeline: Description<InOrderDescription>): Reach {
  const { read, execute, memory, write, settings } = pipeline;
  const bypasses = bypassesOf(pipeline);
  const distances = (use: Multiplexer, writer: keyof ByWriter): number => {
    let set = 0;
    // By the time that the reader is in some stage, the writer is `distance` beyond that.
    for (let distance = 1; execute - 1 + distance <= write; distance++) {
      const bypassed = (at: Multiplexer, stage: number): boolean =>
        stage + distance <= write && (bypasses[at][writer] & (1 << (stage + distance))) !== 0;
      const inTime =
        read + distance > write - (settings.registerFile === 'write-first' ? 1 : 0) ||
        (use === 'decode' || settings.forwarding === 'decode'
          ? bypassed('decode', read)
          : bypassed('execute', execute)) ||
        (use === 'store' && bypassed('store', memory));
      if (!inTime) set |= 1 << distance;
    }
    return set;
  };
  const both = (use: Multiplexer): ByWriter => ({ alu: distances(use, 'alu'), load: distances(use, 'load') });
  return { decode: both('decode'), execute: both('execute'), store: both('store') };
}

/** As `reach[at]`, without a lookup by name in each cycle. */
export const reachAt = (reach: Reach, at: Multiplexer): ByWriter =>
  at === 'execute' ? reach.execute : at === 'decode' ? reach.decode : reach.store;
