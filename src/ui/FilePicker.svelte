<!-- @component A button that asks for files. -->
<script lang="ts">
  interface Props {
    label: string;
    multiple?: boolean;
    /** Asks for a folder, and gives all the files in it. */
    folder?: boolean;
    accept?: string;
    /** Never with none. */
    onfiles: (files: File[]) => void;
  }
  const { label, multiple = false, folder, accept, onfiles }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    if (input.files?.length) onfiles([...input.files]);
    // Otherwise the same file could not be chosen again after it has changed.
    input.value = '';
  }
</script>

<span>
  <button type="button" class="fs-button" onclick={() => input.click()}>{label}</button>
  <input bind:this={input} type="file" hidden {multiple} webkitdirectory={folder} {accept} {onchange} />
</span>
