<!-- @component A message whose backquoted parts are set as code. All of it stays text. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/`([^`]*)`/) as part, i (i)}{#if i % 2}<code>{part}</code>{:else}{part}{/if}{/each}

<style>
  code {
    padding: 0.05em 0.25em;
    border-radius: 0.2em;
    background: var(--fs-sunken);
    font: 0.88em var(--fs-mono);
    word-spacing: -0.2em;
    box-decoration-break: clone;
  }
</style>
