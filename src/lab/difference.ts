import { ROLES } from '../../sim-core/machines/description.ts';
import type { CycleRecord, Fetched } from '../../sim-core/records/record.ts';
import {
  CONTROLS,
  FLUSH,
  MEM_DATA,
  MEM_WRITE,
  PC_MEM,
  PC_WB,
  REG_WRITE,
  SIGNALS,
  STALL,
} from '../../sim-core/machines/signals.ts';
import type { Mismatch } from './compare/comparison.ts';
import { type Judge, type Mode, type Verdict, WHOLE } from './compare/judge.ts';
import { MEMORY_PORT, REGISTER_PORT } from './compare/matcher.ts';
import { findBug } from './diagnosis/bug-search.ts';
import type { LikelyCause } from './diagnosis/cause.ts';
import { localCause } from './diagnosis/local.ts';
import { findMachine } from './diagnosis/machine-search.ts';
import { explainsAll } from './diagnosis/trial.ts';
import { type Reference, runOf, tapOf } from './compare/reference.ts';
import type { Difference, SignalPair } from './report.ts';

const [CYCLES_BEFORE, CYCLES_AFTER] = [7, 3];
/** A machine that follows a log only a few rows further may do so by chance. */
const CONVINCING = 12;

/** The instruction that drives a signal. */
function instructionOf(record: CycleRecord, signal: number, mode: Mode): Fetched | undefined {
  const isStore = (signal >= MEM_WRITE && signal <= MEM_DATA) || (mode === 'writes' && signal === PC_MEM);
  const isResult = !isStore && signal <= MEM_DATA && (signal >= REG_WRITE || mode === 'writes');
  if (isStore && record.memoryWrites.length > 0) return record.memoryWrites.at(-1)?.by;
  if (isResult) return record.retired[0];
  if (signal === FLUSH) {
    const resolved = record.events.find((event) => event.type === 'resolved');
    if (resolved) return resolved.instruction;
  }
  const role = signal <= PC_WB ? ROLES[signal] : isStore ? 'MEM' : signal === STALL ? 'ID' : 'EX';
  const occupant =
    record.occupants.length === 1 ? record.occupants[0] : record.occupants.find((o) => o.role === role);
  return occupant && 'instruction' in occupant ? occupant.instruction : undefined;
}

function pairsOf(
  { matcher }: Verdict,
  mismatch: Mismatch,
  mode: Mode,
  instruction: Fetched | undefined,
): SignalPair[] {
  const { signal: differing, row, expected, driven } = mismatch;
  const isStore = differing === PC_MEM || differing >= MEM_WRITE;
  const shown =
    mode === 'cycles' ? [...SIGNALS.keys()] : isStore ? [PC_MEM, ...MEMORY_PORT] : [PC_WB, ...REGISTER_PORT];
  const loggedOf = (signal: number): SignalPair['logged'] => {
    const port = signal === REG_WRITE ? 'register' : signal === MEM_WRITE ? 'memory' : undefined;
    if (row === undefined) return port && 0;
    if (matcher.unsure(row, signal)) return 'unknown';
    if (port && signal === differing) return +matcher.writes(row, port);
    return matcher.gives(row, signal) ? matcher.value(row, signal) : undefined;
  };
  const expectedOf = (signal: number): number | undefined => {
    // Compared in order, an extra write belongs to no cycle of the reference.
    if (mode === 'writes' && row !== undefined && (differing === REG_WRITE || differing === MEM_WRITE))
      return signal === differing ? 0 : undefined;
    if (mode === 'writes' && signal <= PC_WB) return instruction && instruction.address | 0;
    return driven & (1 << signal) ? expected[signal] : undefined;
  };
  return shown
    .filter((signal) => signal === differing || matcher.has(signal))
    .map((signal) => ({
      signal: SIGNALS[signal],
      expected: expectedOf(signal),
      logged: loggedOf(signal),
      differs: signal === differing,
    }));
}

/** A difference with its surroundings and its likely cause. */
export function examine(
  reference: Reference,
  judge: Judge,
  mode: Mode,
  verdict: Verdict,
  mismatch: Mismatch,
): Difference {
  const { signal, cycle, row, expected } = mismatch;
  const records = runOf(reference).records(Math.max(1, cycle - CYCLES_BEFORE), cycle + CYCLES_AFTER);
  const record = records.find((candidate) => candidate.cycle === cycle);
  const instruction = record && instructionOf(record, signal, mode);
  const start = (): ReturnType<typeof tapOf> => tapOf(reference);
  const writesAgree =
    mode === 'cycles' && judge.showsWrites && judge.compare(start, 'writes').end === 'match';

  const isUnknown = row !== undefined && verdict.matcher.unsure(row, signal);
  const bug = isUnknown ? undefined : findBug(reference, judge, mode, verdict, instruction?.address);
  // A bug that spoils nothing is a different design, so a machine that fits is preferred.
  const machine =
    isUnknown || (bug?.finding.whole && !writesAgree)
      ? undefined
      : findMachine(reference, judge, mode, verdict);
  const fit =
    machine && (machine.whole || machine.progress >= (bug?.progress ?? verdict.progress) + CONVINCING)
      ? machine
      : undefined;

  const causeOf = (): LikelyCause | undefined => {
    if (fit) return undefined;
    if (bug?.finding.whole && !writesAgree) return bug.finding;
    const repeats = signal <= PC_WB && !!row && !verdict.matcher.differs(row - 1, signal, expected[signal]);
    if (writesAgree && repeats && !bug?.finding.whole) return { code: 'unlogged-cycle' };
    const isControl =
      (CONTROLS & (1 << signal)) !== 0 && (judge.log.given & ~CONTROLS & ((1 << STALL) - 1)) !== 0;
    if (isControl && !bug?.finding.whole && explainsAll(judge.compare(start, mode, WHOLE, 1 << signal)))
      return { code: 'convention', signal: SIGNALS[signal] };
    const local = localCause(reference, verdict, mismatch, records, instruction);
    const isExact = ['text-base', 'link', 'extension', 'other-operation'].includes(local.code);
    return bug && !(isExact && bug.progress < verdict.progress + CONVINCING) ? bug.finding : local;
  };
  const pairs = pairsOf(verdict, mismatch, mode, instruction);
  return {
    cycle,
    place: row === undefined ? undefined : judge.log.rows.place(row),
    first: pairs.find(({ differs }) => differs) ?? pairs[0],
    row: pairs,
    instruction,
    records,
    cause: causeOf(),
    fit,
    writesAgree,
  };
}
