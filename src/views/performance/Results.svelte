<!-- @component A figure's answers in large type. The last is the one that it is about. -->
<script lang="ts">
  const { results }: { results: readonly (readonly [name: string, value: string, unit: string])[] } =
    $props();
</script>

<dl>
  {#each results as [name, value, unit] (name)}
    <div>
      <dt class="fs-note">{name}</dt>
      <dd><b>{value}</b> {unit}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.6rem 1rem;
    align-content: center;
    padding: 0.8rem 1rem;
    border-radius: var(--fs-radius);
    background: var(--fs-sunken);
  }
  dd {
    white-space: nowrap;
  }
  b {
    font-size: 1.6rem;
    font-weight: 600;
    line-height: 1.15;
  }
  div:last-child dd {
    color: var(--fs-accent);
  }
</style>
