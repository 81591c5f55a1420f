<!-- @component A choice of one among many, with its label. It takes the values, their names, or both. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    names?: Readonly<Record<Value, string>>;
    values?: readonly Value[];
    value: Value;
    onchange?: () => void;
  }
  let { label, names, values, value = $bindable(), onchange }: Props = $props();
  const offered = $derived(values ?? (Object.keys(names ?? {}) as Value[]));
</script>

<label class="fs-field">
  {label}
  <select class="fs-select" bind:value {onchange}>
    {#each offered as one, i (i)}<option value={one}>{names?.[one] ?? one}</option>{/each}
  </select>
</label>
