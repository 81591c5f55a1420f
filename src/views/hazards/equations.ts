import { showsTable } from '../../../sim-core/machines/machines.ts';
import type { Code } from '../../../sim-core/state/code.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';
import type { RunResult } from '../../../sim-core/records/result.ts';
import { intoDecode, intoExecute, intoStore } from './forward-equations.ts';
import { hazardUnit } from './stall-equations.ts';
import { latchesIn, type Unit } from './terms.ts';

/** The equations of a five-stage machine, worked out from the pipeline registers of one cycle. */
export function unitsAt(code: Code, { isa, machine, stop, cycles }: RunResult, record: CycleRecord): Unit[] {
  if (!showsTable(machine, 'latches') || !record.datapath) return [];
  const halted = record.cycle === cycles && stop !== 'limit';
  const moment = { isa, machine, record, halted, latches: latchesIn(code, record.datapath.latches) };
  const hazard = hazardUnit(moment);
  const bypasses = [intoExecute(moment), intoDecode(moment, hazard.outputs.Stall === '1'), intoStore(moment)];
  return [...bypasses.filter(({ equations }) => equations.length > 0), hazard];
}
