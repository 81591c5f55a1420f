<!-- @component How to join, large enough for the back row. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { InstructorView } from '../../protocol.ts';
  import QrCode from '../../../ui/QrCode.svelte';
  import Select from '../../../ui/Select.svelte';

  interface Props {
    view: InstructorView;
    origin: string;
    locale: Locale;
    onpick: (origin: string) => void;
  }
  const { view, origin, locale, onpick }: Props = $props();
  const text = $derived(messages('classroom', locale).instructor);
  const isLocal = $derived(/^http:\/\/(localhost|127\.[\d.]+|\[::1\]):/.test(origin));
</script>

<div class="invitation fs-row">
  <div class="qr"><QrCode link="{origin}/join/{view.code}" {locale} /></div>
  <div class="words">
    <h2>{text.scan}</h2>
    <p class="address" translate="no">{origin}/join</p>
    <h2>{text.enterCode}</h2>
    <p class="code" translate="no" data-code>{view.code}</p>
    <p class="joined" aria-live="polite">{text.joined(view.joined)}</p>
    {#if view.locked}<p class="fs-notice">{text.isLocked}</p>{/if}
    {#if isLocal}<p class="fs-notice">{text.onlyHere}</p>{/if}
    {#if view.origins.length > 1}
      <Select label={text.network} values={view.origins} bind:value={() => origin, onpick} />
    {/if}
  </div>
</div>

<style>
  .invitation {
    gap: 1rem 3.5rem;
    justify-content: center;
    margin-block: auto;
  }
  .qr {
    width: min(100%, 66vh);
  }
  .words {
    display: grid;
    flex: 0 1 30rem;
    gap: 0.5rem;
  }
  .address {
    margin-bottom: 1rem;
    color: var(--fs-accent);
    font-size: 2.1rem;
    font-weight: 600;
    line-height: 1.1;
    overflow-wrap: anywhere;
  }
  .code {
    font: 700 min(5.5rem, 17vw) / 1 var(--fs-mono);
    letter-spacing: 0.08em;
  }
  .joined {
    margin-block: 1rem 0.5rem;
    color: var(--fs-muted);
    font-size: 1.5rem;
  }
</style>
