import type { HTMLInputAttributes } from 'svelte/elements';
import { PLAIN_INPUT } from './form.ts';

const MOVES: Readonly<Record<string, readonly [rows: number, columns: number] | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ' ': [0, 1],
};

/** Left and right first cross the text. */
function moveInGrid(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
  const field = event.currentTarget;
  const move = MOVES[event.key];
  if (!move || event.isComposing) return;
  if (event.key === 'ArrowLeft' && field.selectionStart !== 0) return;
  if (event.key === 'ArrowRight' && field.selectionEnd !== field.value.length) return;
  event.preventDefault();
  const [row, column] = (field.dataset.at ?? '').split(':').map(Number);
  const next = field
    .closest('table')
    ?.querySelector<HTMLInputElement>(`[data-at="${row + move[0]}:${column + move[1]}"]`);
  next?.focus();
  next?.select();
}

/** The attributes of the field of a `Grid` that is at `row:column`. Keys move from it to the others. */
export const gridField = (at: string, wrongAt: string | undefined): HTMLInputAttributes => ({
  ...PLAIN_INPUT,
  'data-at': at,
  'aria-invalid': at === wrongAt,
  onkeydown: moveInGrid,
});
