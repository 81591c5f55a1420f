<!-- @component The answers that work, from the fewest cycles on. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { Ranking } from '../../protocol.ts';
  import './table.css';

  const { board, locale, names }: { board: readonly Ranking[]; locale: Locale; names: boolean } = $props();
  const text = $derived(messages('classroom', locale).instructor.board);
</script>

{#if board.length === 0}
  <p>{text.empty}</p>
{:else}
  <table class="fs-class-table" data-board>
    <caption>{text.title}</caption>
    <thead><tr><th>{text.rank}</th><th>{text.cycles}</th><th>{text.students}</th></tr></thead>
    <tbody>
      {#each board as place (place.cycles)}
        <tr>
          <td>{place.rank}</td>
          <td><b>{place.cycles}</b></td>
          <td>
            {#if names && place.names}
              {#each place.names as name, i (i)}{i > 0 ? text.comma : ''}<bdi>{name}</bdi>{/each}
              {place.students > place.names.length ? text.more(place.students - place.names.length) : ''}
            {:else}{place.students}{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  tbody {
    font-size: 1.15rem;
  }
  tbody tr:first-child {
    color: var(--fs-good);
  }
</style>
