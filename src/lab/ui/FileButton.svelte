<!-- @component A button that opens one file. The same file can be chosen again after it has changed. -->
<script lang="ts">
  const { label, onfile }: { label: string; onfile: (file: File) => void } = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    const file = input.files?.[0];
    if (file) onfile(file);
    input.value = '';
  }
</script>

<button type="button" class="fs-button" onclick={() => input.click()}>{label}</button>
<input bind:this={input} type="file" hidden {onchange} />
