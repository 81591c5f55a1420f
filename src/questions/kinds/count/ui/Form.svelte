<script module lang="ts">
  import type { FormProps, FormTraits } from '../../../answers/ui/form.ts';
  import NumberForm from '../../../answers/ui/NumberForm.svelte';
  import type { Answer, Task } from '../schema.ts';

  export const form: FormTraits<Task, Answer> = { layout: 'blank', blank: () => '' };
</script>

<script lang="ts">
  const props: FormProps<Task, Answer> = $props();
</script>

<NumberForm {...props} />
