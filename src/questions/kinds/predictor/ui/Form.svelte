<script lang="ts">
  import { hex } from '../../../../../sim-core/isa/lookup/disassemble.ts';
  import { messages } from '../../../../locales/index.ts';
  import type { FormProps } from '../../../answers/ui/form.ts';
  import { gridField } from '../../../answers/ui/grid-keys.ts';
  import Grid from '../../../answers/ui/Grid.svelte';
  import type { Answer, Task } from '../schema.ts';

  const { task, locale, answer, wrong, onanswer }: FormProps<Task, Answer> = $props();
  const { branches, ask, bits } = $derived(task);
  const text = $derived(messages('kinds', locale).predictor);
  /** An answer goes by branch, and the table has a column for each. */
  const watched = $derived(wrong.at(0)?.split(':').reverse().join(':'));
</script>

<p class="help">{text.help(ask.includes('state') ? bits : 0)}</p>
<Grid corner={text.branch} columns={branches.length} {watched}>
  {#if branches.some(({ address }) => address !== undefined)}
    <tr>
      <th scope="row">{text.address}</th>
      {#each branches as { address = 0 }, i (i)}<td><code>{hex(address, 2)}</code></td>{/each}
    </tr>
  {/if}
  <tr>
    <th scope="row">{text.outcome}</th>
    {#each branches as { taken }, i (i)}<td><b>{taken ? 'T' : 'N'}</b></td>{/each}
  </tr>
  {#each ask as asked, j (asked)}
    <tr>
      <th scope="row">{text.asked[asked]}</th>
      {#each branches.keys() as i (i)}
        <td>
          <input
            {...gridField(`${j}:${i}`, watched)}
            class="fs-input"
            aria-label="{text.asked[asked]} {i + 1}"
            value={answer[i][j]}
            oninput={(event) => onanswer(answer.with(i, answer[i].with(j, event.currentTarget.value)))}
          />
        </td>
      {/each}
    </tr>
  {/each}
</Grid>

<style>
  input {
    width: 2.6rem;
    padding-inline: 0;
    text-align: center;
    text-transform: uppercase;
  }
</style>
