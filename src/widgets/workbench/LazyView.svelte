<!-- @component A view by its name. Its options may come from a link, so a view that refuses them is drawn without. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { viewEntry, type ViewName } from '../cell/registry.ts';
  import type { ViewProps } from '../cell/view.ts';
  import type { ViewOptions } from '../share/work.ts';

  interface Props extends ViewProps {
    name: ViewName;
    options?: Readonly<Record<string, unknown>>;
    onshow?: (shown: ViewOptions) => void;
  }
  const { run, locale, name, options = {}, onshow }: Props = $props();
  const entry = untrack(() => viewEntry(name));
  const loading = entry.load();
  const taken = $derived(
    Object.fromEntries(Object.entries(options).filter(([key]) => entry.options?.includes(key))),
  );
</script>

{#await loading then { default: View }}
  <svelte:boundary>
    <View {run} {locale} {...{ ...taken, onshow }} />
    {#snippet failed()}
      <p class="fs-notice">{workbenchMessages[locale].badOptions}</p>
      <View {run} {locale} />
    {/snippet}
  </svelte:boundary>
{:catch}
  <p class="fs-notice bad" role="alert">{presenterMessages[locale].unavailable}</p>
{/await}
