<!-- @component A choice of one among a few. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    names: Readonly<Record<Value, string>>;
    /** Those on offer, if not all that have names. */
    values?: readonly Value[];
    value: Value | undefined;
    onchoose: (value: Value) => void;
  }

  const { label, names, values, value, onchoose }: Props = $props();
  const offered = $derived(values ?? (Object.keys(names) as Value[]));
</script>

<span class="fs-segments" role="group" aria-label={label}>
  {#each offered as choice (choice)}
    <button type="button" aria-pressed={choice === value} onclick={() => onchoose(choice)}>
      {names[choice]}
    </button>
  {/each}
</span>
