<!-- @component A piece of work as a link, a QR code and the code of an iframe. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import QrCode from '../../ui/QrCode.svelte';
  import CopyField from '../../ui/CopyField.svelte';
  import type { Work } from './work.ts';
  import { addressOf, fragmentOf } from './write-link.ts';

  const { work, locale }: { work: Work; locale: Locale } = $props();
  const text = $derived(messages('share', locale));
  const fragment = $derived(fragmentOf(work));
  /** Some mail and chat programs cut an address that is longer. */
  const SAFE_LENGTH = 2000;
</script>

{#if fragment}
  {@const link = addressOf('workbench', locale, fragment)}
  {@const embedded = addressOf('embed', locale, fragment)}
  <h3>{text.link}</h3>
  <p>{text.holds}</p>
  <CopyField label={text.link} action={text.copyLink} value={link} {locale} />
  {#if link.length > SAFE_LENGTH}<p class="fs-notice">{text.long(link.length)}</p>{/if}
  <h3>{text.embed}</h3>
  <p>{text.embedding} <a href={embedded} target="_blank">{text.preview}</a></p>
  <CopyField
    label={text.frameCode}
    action={text.copyFrame}
    value={`<iframe src="${embedded}" title="${text.frameTitle}" width="100%" height="720" style="border: 0" loading="lazy" allow="fullscreen"></iframe>`}
    {locale}
  />
  <details>
    <summary>{text.code}</summary>
    <div><QrCode {link} {locale} /></div>
  </details>
{:else}
  <p class="fs-notice bad" role="alert">{text.tooLarge}</p>
{/if}

<style>
  div {
    max-width: 22rem;
    margin: 0.5rem auto 0;
  }
</style>
