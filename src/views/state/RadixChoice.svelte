<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { type Radix, RADIXES } from '../parts/numbers.ts';

  let { radix = $bindable(), locale }: { radix: Radix; locale: Locale } = $props();
  const words = $derived(messages('state', locale));
</script>

<select class="fs-select fs-screen-only" aria-label={words.radix} bind:value={radix}>
  {#each RADIXES as name (name)}<option value={name}>{words.radixes[name]}</option>{/each}
</select>

<style>
  select {
    border-color: transparent;
    color: var(--fs-muted);
  }
</style>
