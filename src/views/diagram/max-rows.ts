import { diagramOf } from '../../../sim-core/analysis/diagram.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';

/** The rows of the tallest diagram that any `span` consecutive cycles of these records make. */
export function maxRows(records: readonly CycleRecord[], span: number, bubbles: boolean): number {
  const { rows } = diagramOf(records, { bubbles });
  const rowsFrom = ({ cycle }: CycleRecord): number =>
    rows.filter(({ cells }) => cells[0].cycle < cycle + span && cells[cells.length - 1].cycle >= cycle)
      .length;
  return Math.max(...records.map(rowsFrom));
}
