<script lang="ts">
  import { messages } from '../../../../locales/index.ts';
  import { type FormProps, toggled } from '../../../answers/ui/form.ts';
  import Markdown from '../../../answers/ui/Markdown.svelte';
  import { letterOf } from '../../../model/task.ts';
  import type { Answer, Task } from '../schema.ts';

  const { task, locale, answer, onanswer }: FormProps<Task, Answer> = $props();
  const { multiple, options } = $derived(task);
  const text = $derived(messages('kinds', locale).choice);
  const group = $props.id();
</script>

<fieldset class="fs-form rows">
  <legend>{multiple ? text.pickAll : messages('answering', locale).pickOne}</legend>
  {#each options as option, i (i)}
    <label class="row">
      <input
        type={multiple ? 'checkbox' : 'radio'}
        name={group}
        checked={answer.includes(i)}
        onchange={() => onanswer(multiple ? toggled(answer, i) : [i])}
      />
      <span class="number">{letterOf(i)}</span>
      <Markdown text={option} {locale} />
    </label>
  {/each}
</fieldset>

<style>
  .rows .row {
    padding-block: 0.3rem;
  }
</style>
