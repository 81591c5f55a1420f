/** A stage in a cycle, which is one cell in either layout of the diagram. */
export interface StageCell {
  readonly cycle: number;
  readonly stage: string;
  /** Which of the stage's instructions, on a machine whose stages hold several. */
  readonly id?: number;
}

/** A layout's cells, row by row, each with the column that it stands in. */
export type Grid = readonly (readonly (StageCell & { readonly column: number })[])[];

export const samePlace = (a: StageCell | undefined, b: StageCell): boolean =>
  a?.cycle === b.cycle && a.stage === b.stage && a.id === b.id;

/** Where a key leads from a cell. Undefined if the key is not one that moves. */
export function move(grid: Grid, from: StageCell, key: string): StageCell | undefined {
  const row = grid.findIndex((cells) => cells.some((cell) => samePlace(from, cell)));
  if (row < 0) return undefined;
  const cells = grid[row];
  const index = cells.findIndex((cell) => samePlace(from, cell));
  const { column } = cells[index];
  const nearest = (others: Grid[number] = cells): StageCell =>
    others.reduce((best, cell) =>
      Math.abs(cell.column - column) < Math.abs(best.column - column) ? cell : best,
    );
  // Rows are ragged, so a move goes to the closest row that has a cell in the wanted column.
  const onward = (rows: Grid, step: number): StageCell | undefined =>
    rows.flat().find((cell) => cell.column === column + step);

  switch (key) {
    case 'ArrowRight':
      return onward(grid.slice(row), 1) ?? from;
    case 'ArrowLeft':
      return onward(grid.slice(0, row + 1).reverse(), -1) ?? from;
    case 'ArrowUp':
      return onward(grid.slice(0, row).reverse(), 0) ?? nearest(grid[row - 1]);
    case 'ArrowDown':
      return onward(grid.slice(row + 1), 0) ?? nearest(grid[row + 1]);
    case 'Home':
      return cells[0];
    case 'End':
      return cells.at(-1);
    default:
      return undefined;
  }
}
