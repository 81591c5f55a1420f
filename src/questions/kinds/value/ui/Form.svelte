<script lang="ts">
  import { messages } from '../../../../locales/index.ts';
  import { type FormProps, PLAIN_INPUT } from '../../../answers/ui/form.ts';
  import type { Answer, Task } from '../schema.ts';

  const { task, locale, answer, wrong, onanswer }: FormProps<Task, Answer> = $props();
  const { fields } = $derived(task);
  const text = $derived(messages('kinds', locale).value);
  const radixes = $derived(
    fields.map(({ bits, register }) => (bits ? text.inBinary : register ? text.byName : text.inDecimal)),
  );
</script>

<p class="help">{[...new Set(radixes)].join(' ')}</p>
<div class="blanks">
  {#each fields as { name, bits }, i (i)}
    <label class="fs-field">
      <code translate="no">{name}</code>
      <input
        {...PLAIN_INPUT}
        class="fs-input"
        size={bits ? bits + 2 : 11}
        placeholder={bits ? '·'.repeat(bits) : undefined}
        value={answer[i]}
        aria-invalid={wrong.includes(`${i}`)}
        oninput={(event) => onanswer(answer.with(i, event.currentTarget.value))}
      />
    </label>
  {/each}
</div>
