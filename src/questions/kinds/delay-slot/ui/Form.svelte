<script lang="ts">
  import { messages } from '../../../../locales/index.ts';
  import { describeRule } from '../../../answers/setup-text.ts';
  import type { FormProps } from '../../../answers/ui/form.ts';
  import LineText from '../../../answers/ui/LineText.svelte';
  import type { Answer, Task } from '../schema.ts';

  const { task, isa, locale, answer, onanswer }: FormProps<Task, Answer> = $props();
  const { lines, slot, candidates, target } = $derived(task);
  const text = $derived(messages('kinds', locale)['delay-slot']);
  const group = $props.id();
</script>

<p class="help" data-rule>{describeRule(text.rule, task, isa, locale)}</p>
<p class="help">{text.help}</p>
<div class="rows" role="radiogroup" aria-label={text.help}>
  {#each lines as line, i (i)}
    {#if candidates.includes(i)}
      <label class="row">
        <input type="radio" name={group} checked={answer === i} onchange={() => onanswer(i)} />
        <LineText {line} />
        <span class="help note">{i === slot ? text.keepNop : i === target ? text.copied : ''}</span>
      </label>
    {:else}
      <div class="row fixed"><LineText {line} /></div>
    {/if}
  {/each}
</div>

<style>
  .rows .fixed {
    padding-inline-start: 2.2rem;
  }
  .rows.rows {
    max-width: 28rem;
  }
  .rows .note {
    margin: 0;
  }
</style>
