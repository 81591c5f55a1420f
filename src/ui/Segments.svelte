<!-- @component A choice of one among a few. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    names: Readonly<Record<Value, string>>;
    value: Value | undefined;
    onchoose: (value: Value) => void;
  }

  const { label, names, value, onchoose }: Props = $props();
</script>

<span class="fs-segments" role="group" aria-label={label}>
  {#each Object.keys(names) as Value[] as choice (choice)}
    <button type="button" aria-pressed={choice === value} onclick={() => onchoose(choice)}>
      {names[choice]}
    </button>
  {/each}
</span>
