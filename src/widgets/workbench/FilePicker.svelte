<!-- @component A button that asks for files. -->
<script lang="ts">
  interface Props {
    label: string;
    multiple?: boolean;
    onfiles: (files: File[]) => void;
  }
  const { label, multiple = false, onfiles }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    onfiles([...(input.files ?? [])]);
    // Otherwise the same file could not be chosen again after it has changed.
    input.value = '';
  }
</script>

<span>
  <button type="button" class="fs-button" onclick={() => input.click()}>{label}</button>
  <input bind:this={input} type="file" hidden {multiple} {onchange} />
</span>
