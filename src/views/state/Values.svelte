<!-- @component Named values in as many columns as fit, with this cycle's writes marked. -->
<script lang="ts">
  interface NamedValue {
    readonly name: string;
    readonly aside: string;
    readonly value: string;
    readonly written: boolean;
    readonly lit?: boolean;
  }
  const { values, width, written }: { values: readonly NamedValue[]; width: string; written: string } =
    $props();
</script>

<dl style:column-width={width}>
  {#each values as entry (entry.name)}
    <div class:fs-changed={entry.written} class:fs-lit={entry.lit && !entry.written}>
      <dt><span class="fs-mono">{entry.name}</span> <small>{entry.aside}</small></dt>
      <dd class="fs-mono">
        {entry.value}{#if entry.written}<span class="fs-unseen">, {written}</span>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    column-gap: 1rem;
  }
  div {
    position: relative;
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    height: 1.75rem;
    padding-inline: 0.45rem;
    border-bottom: 1px solid var(--fs-line);
    white-space: nowrap;
    break-inside: avoid;
  }
  dt {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  small {
    margin-left: 0.2rem;
    color: var(--fs-muted);
    font-size: 0.8rem;
    font-weight: 400;
  }
</style>
