<script lang="ts">
  import { messages } from '../../../../locales/index.ts';
  import type { FormProps } from '../../../answers/ui/form.ts';
  import LineText from '../../../answers/ui/LineText.svelte';
  import type { Answer, DependenceMark, Task } from '../schema.ts';

  const { task, locale, answer, wrong, onanswer }: FormProps<Task, Answer> = $props();
  const { lines, kinds, hazards } = $derived(task);
  const text = $derived(messages('kinds', locale).dependences);
  let marks: HTMLElement;
  let adder: HTMLElement;

  const change = (i: number, part: Partial<DependenceMark>): void =>
    onanswer(answer.with(i, { ...answer[i], ...part }));

  function add(): void {
    onanswer([...answer, { kind: kinds[0], from: 0, to: 1 }]);
    requestAnimationFrame(() => marks.lastElementChild?.querySelector('select')?.focus());
  }

  function remove(i: number): void {
    onanswer(answer.toSpliced(i, 1));
    adder.focus();
  }
</script>

<p class="help" data-rule>{text.directOnly} {hazards ? text.hazardRule[hazards] : ''}</p>
<div class="both">
  <ol class="rows">
    {#each lines as line, i (i)}
      <li class="row"><span class="number">{i + 1}</span><LineText {line} /></li>
    {/each}
  </ol>
  <div>
    <ul class="rows" bind:this={marks}>
      {#each answer as mark, i (i)}
        <li class="row mark">
          {#each ['from', 'to'] as const as end (end)}
            <select
              class="fs-select"
              aria-label={text.ends[end](i + 1)}
              aria-invalid={wrong.includes(`${i}`)}
              value={mark[end]}
              onchange={(event) => change(i, { [end]: Number(event.currentTarget.value) })}
            >
              {#each lines.keys() as n (n)}<option value={n}>{n + 1}</option>{/each}
            </select>
            {#if end === 'from'}<span aria-hidden="true">→</span>{/if}
          {/each}
          {#if kinds.length > 1}
            <select
              class="fs-select"
              aria-label={text.ends.kind(i + 1)}
              value={mark.kind}
              onchange={(event) => change(i, { kind: kinds[event.currentTarget.selectedIndex] })}
            >
              {#each kinds as kind (kind)}<option value={kind}>{kind}</option>{/each}
            </select>
          {:else}
            <span>{mark.kind}</span>
          {/if}
          {#if hazards}
            <label class="fs-field">
              <input
                type="checkbox"
                checked={mark.hazard}
                onchange={(event) => change(i, { hazard: event.currentTarget.checked })}
              />
              {text.hazard[hazards]}
            </label>
          {/if}
          <button
            type="button"
            class="fs-button quiet"
            aria-label={text.removeMark(i + 1)}
            onclick={() => remove(i)}
          >
            ×
          </button>
        </li>
      {/each}
    </ul>
    <button type="button" class="fs-button" bind:this={adder} onclick={add}>{text.addMark}</button>
  </div>
</div>

<style>
  .both {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 2rem;
  }
  .both > ol .row {
    min-height: 1.5rem;
  }
  .both .mark {
    flex-wrap: wrap;
    gap: 0.4rem;
    margin-bottom: 0.2rem;
    padding-inline: 0;
  }
</style>
