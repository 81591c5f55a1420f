<!-- @component A view by its name. Its options may come from a link, so a view that refuses them is drawn without. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messages } from '../../locales/index.ts';
  import { optionsOf, viewEntry, type ViewName } from './registry.ts';
  import type { ViewProps } from '../../views/view.ts';

  interface Props extends ViewProps {
    name: ViewName;
    options?: Readonly<Record<string, unknown>>;
  }
  const { run, locale, name, options = {}, onchoose }: Props = $props();
  const loading = untrack(() => viewEntry(name).load());
  const taken = $derived(optionsOf(name, options));
</script>

{#await loading then { default: View }}
  <svelte:boundary>
    <View {run} {locale} {...taken} {onchoose} />
    {#snippet failed()}
      <p class="fs-notice">{messages('cell', locale).badOptions}</p>
      <View {run} {locale} {onchoose} />
    {/snippet}
  </svelte:boundary>
{:catch}
  <p class="fs-notice bad" role="alert">{messages('presenter', locale).unavailable}</p>
{/await}
