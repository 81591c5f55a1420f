<script module lang="ts">
  import type { FormProps } from '../../../answers/ui/form.ts';
  import type { Answer, Task } from '../../value/schema.ts';
  import ValueForm from '../../value/ui/Form.svelte';

  export { form } from '../../value/ui/Form.svelte';
</script>

<script lang="ts">
  const props: FormProps<Task, Answer> = $props();
</script>

<ValueForm {...props} />
