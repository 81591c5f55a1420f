<script lang="ts">
  import { messages } from '../../../../locales/index.ts';
  import ProgramEditor from '../../../../notebook/editor/ProgramEditor.svelte';
  import { setupText } from '../../../answers/setup-text.ts';
  import type { FormProps } from '../../../answers/ui/form.ts';
  import type { Answer, Task } from '../schema.ts';

  const { task, isa, locale, answer, onanswer }: FormProps<Task, Answer> = $props();
  const { before, after, tests, hiddenTests, budget, forbid } = $derived(task);
  const text = $derived(messages('kinds', locale).program);
</script>

<div class="parts">
  {#if before}<ProgramEditor source={before.trimEnd()} {locale} />{/if}
  <ProgramEditor source={answer} {locale} onedit={onanswer} />
  {#if after}<ProgramEditor source={after.trimEnd()} {locale} />{/if}
  <ul>
    {#each tests as test, i (i)}
      {@const given = setupText(test, isa, locale)}
      <li>
        {text.test(i + 1)}
        {#if given}<code translate="no">{given}</code>{/if}
        → <code translate="no">{setupText(test.expect, isa, locale)}</code>
        {#if test.budget}({text.budget(test.budget)}){/if}
      </li>
    {/each}
    {#if hiddenTests > 0}<li>{text.hiddenTests(hiddenTests)}</li>{/if}
    {#if budget}<li>{text.budget(budget)}</li>{/if}
    {#if forbid.length > 0}<li>{text.forbidden} <code translate="no">{forbid.join(', ')}</code></li>{/if}
  </ul>
</div>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
  }
  ul {
    margin: 0;
    padding-inline-start: 1.2rem;
    font-size: 0.92rem;
  }
</style>
