<script lang="ts">
  import { hex } from '../../../../../sim-core/isa/lookup/disassemble.ts';
  import { messages } from '../../../../locales/index.ts';
  import { type FormProps, PLAIN_INPUT, toggled } from '../../../answers/ui/form.ts';
  import LineText from '../../../answers/ui/LineText.svelte';
  import type { Answer, Task } from '../schema.ts';

  const { task, locale, answer, wrong, onanswer }: FormProps<Task, Answer> = $props();
  const { lines, ask, causes } = $derived(task);
  const text = $derived(messages('kinds', locale).exception);
  const squashed = $derived(answer.squashed ?? []);
  const asksSquashed = $derived(ask.includes('squashed'));
</script>

<fieldset class="fs-form rows">
  <legend>{asksSquashed ? text.tickSquashed : text.addresses}</legend>
  {#each lines as line, i (i)}
    <svelte:element this={asksSquashed ? 'label' : 'div'} class="row line">
      {#if asksSquashed}
        <input
          type="checkbox"
          checked={squashed.includes(i)}
          aria-invalid={wrong.includes('squashed')}
          onchange={() => onanswer({ ...answer, squashed: toggled(squashed, i) })}
        />
      {/if}
      <code class="address">{hex(line.address)}</code>
      <LineText {line} />
    </svelte:element>
  {/each}
</fieldset>
<div class="blanks">
  {#each ask as part (part)}
    {#if part === 'cause'}
      <label class="fs-field">
        {text.parts.cause}
        <select
          class="fs-select"
          value={answer.cause ?? ''}
          aria-invalid={wrong.includes(part)}
          onchange={(event) => onanswer({ ...answer, cause: event.currentTarget.value })}
        >
          <option value="">{text.choose}</option>
          {#each causes as cause (cause)}<option value={cause}>{text.causes[cause]}</option>{/each}
        </select>
      </label>
    {:else if part !== 'squashed'}
      <label class="fs-field">
        {text.parts[part]}
        <input
          {...PLAIN_INPUT}
          class="fs-input"
          size={part === 'epc' ? 11 : 4}
          value={answer[part] ?? ''}
          aria-invalid={wrong.includes(part)}
          oninput={(event) => onanswer({ ...answer, [part]: event.currentTarget.value })}
        />
      </label>
    {/if}
  {/each}
</div>

<style>
  .blanks {
    margin-top: 0.6rem;
  }
  /* Drawn inside so small a box, the outline would hide the tick. */
  .rows .line input[aria-invalid='true'] {
    outline-offset: 2px;
  }
  .address {
    flex: none;
    color: var(--fs-muted);
  }
  @media (pointer: fine) {
    .rows .line {
      min-height: 1.6rem;
    }
  }
</style>
