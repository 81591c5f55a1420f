<!--
  @component A table whose cells are chosen by pointer or by keys. A cell names itself with `data-place`, as
  `CYCLE-STAGE`, and anything with `data-address` can be pointed at. The table itself keeps the focus, since
  the cells of a long run come and go.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type Grid, move, type StageCell, samePlace } from './grid.ts';
  import type { LayoutProps } from './layout.ts';

  interface Props extends Pick<LayoutProps, 'cycle' | 'chosen' | 'onchoose' | 'onpoint'> {
    grid: Grid;
    label: string;
    /** Given a function that makes a cell's attributes. */
    children: Snippet<[(place: StageCell) => Record<string, string | boolean | undefined>]>;
  }
  const { grid, label, cycle, chosen, onchoose, onpoint, children }: Props = $props();
  const id = $props.id();

  const nameOf = ({ cycle, stage, id }: StageCell): string =>
    `${cycle}-${stage}${id === undefined ? '' : `-${id}`}`;
  const places = $derived(grid.flat());
  const current = $derived(places.find((place) => samePlace(chosen, place)));
  const attributes = (place: StageCell): Record<string, string | boolean | undefined> => ({
    'data-place': nameOf(place),
    ...(samePlace(chosen, place) && { id, 'aria-selected': true }),
  });

  function onclick({ target }: MouseEvent): void {
    const name = (target as Element).closest('[data-place]')?.getAttribute('data-place');
    const place = places.find((candidate) => nameOf(candidate) === name);
    if (place) onchoose(place);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey) return;
    const from = current ?? places.find((place) => place.cycle === cycle) ?? places[0];
    const to = event.key === 'Enter' || event.key === ' ' ? from : from && move(grid, from, event.key);
    if (!to) return;
    event.preventDefault();
    onchoose(current ? to : from);
  }

  function onpointerover({ target }: PointerEvent): void {
    const address = (target as Element).closest('[data-address]')?.getAttribute('data-address');
    onpoint?.(address ? Number(address) : undefined);
  }
</script>

<table
  role="grid"
  tabindex="0"
  translate="no"
  aria-label={label}
  aria-readonly="true"
  aria-activedescendant={current && id}
  {onclick}
  {onkeydown}
  {onpointerover}
  onpointerleave={({ pointerType }) => pointerType !== 'touch' && onpoint?.(undefined)}
  onblur={() => onpoint?.(undefined)}
>
  {@render children(attributes)}
</table>

<style>
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }
  /* The frame that scrolls the table draws the ring, which would be cut off here. */
  table:focus-visible {
    outline: 0;
  }
</style>
