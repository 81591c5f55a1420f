<!-- @component A button whose action must first be fetched. It says so if that fails. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';

  const { label, locale, act }: { label: string; locale: Locale; act: () => Promise<void> } = $props();
  let failed = $state(false);

  async function onclick(): Promise<void> {
    failed = await act().then(
      () => false,
      () => true,
    );
  }
</script>

<button type="button" class="fs-button quiet" {onclick}>{label}</button>
{#if failed}<span class="fs-notice bad" role="alert">{messages('presenter', locale).unavailable}</span>{/if}
