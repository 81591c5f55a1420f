<script lang="ts">
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';

  const { shown, locale, answer, wrong, onanswer }: FormProps<'count' | 'performance'> = $props();
  const unit = $derived(
    shown.kind === 'performance' ? shown.task.unit : shown.task.measure === 'accuracy' ? '%' : undefined,
  );
</script>

<label class="fs-field">
  {answeringMessages[locale].yourAnswer}
  <input
    {...PLAIN_INPUT}
    class="fs-input"
    size="12"
    value={answer}
    aria-invalid={wrong.length > 0}
    oninput={(event) => onanswer(event.currentTarget.value)}
  />
  {unit}
</label>
