<script lang="ts">
  import { messages } from '../../../locales/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';

  const { task, locale, answer, onanswer }: FormProps<{ readonly unit?: string }, string> = $props();
</script>

<label class="fs-field">
  {messages('answering', locale).yourAnswer}
  <input
    {...PLAIN_INPUT}
    class="fs-input"
    size="12"
    value={answer}
    oninput={(event) => onanswer(event.currentTarget.value)}
  />
  {task.unit}
</label>
