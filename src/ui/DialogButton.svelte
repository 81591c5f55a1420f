<!-- @component A button that opens a dialog. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { label, kind = '', ...rest }: { label: string; kind?: string } & HTMLButtonAttributes = $props();
</script>

<button type="button" class="fs-button {kind}" aria-haspopup="dialog" {...rest}>{label}</button>
