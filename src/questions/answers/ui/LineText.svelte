<!-- @component One instruction of a task, with its label. -->
<script lang="ts">
  import type { Line } from '../../model/task.ts';

  const { line, label = line.label }: { line: Line; label?: string } = $props();
</script>

<code class="grow" translate="no">{label ? `${label}: ` : ''}{line.text}</code>
