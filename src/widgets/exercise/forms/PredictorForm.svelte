<script lang="ts">
  import { hex } from '../../../../sim-core/isa/disassemble.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';
  import { moveInGrid } from './grid-keys.ts';

  const { shown, locale, answer, wrong, onanswer }: FormProps<'predictor'> = $props();
  const { branches, ask, bits } = $derived(shown.task);
  const text = $derived(answeringMessages[locale]);
</script>

<p class="help">{text.predictorHelp(ask.includes('state') ? bits : 0)}</p>
<div class="scroll">
  <table>
    <thead>
      <tr>
        <th scope="col"><span class="fs-unseen">{text.branch}</span></th>
        {#each branches.keys() as i (i)}<th scope="col">{i + 1}</th>{/each}
      </tr>
    </thead>
    <tbody>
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
                {...PLAIN_INPUT}
                class="fs-input"
                data-at="{j}:{i}"
                aria-label="{text.asked[asked]} {i + 1}"
                aria-invalid={wrong[0] === `${i}:${j}`}
                value={answer[i][j]}
                onkeydown={moveInGrid}
                oninput={(event) => onanswer(answer.with(i, answer[i].with(j, event.currentTarget.value)))}
              />
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  input {
    width: 2.6rem;
    padding-inline: 0;
    text-align: center;
    text-transform: uppercase;
  }
</style>
