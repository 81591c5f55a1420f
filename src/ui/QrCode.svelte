<!-- @component A link as a QR code, as wide as its parent. It is black on white in both themes, as cameras expect. -->
<script lang="ts">
  import { type Locale, messages } from '../locales/index.ts';
  import { qrDrawing } from './qr.ts';

  const { link, locale }: { link: string; locale: Locale } = $props();
  const text = $derived(messages('presenter', locale));
  const drawing = $derived(qrDrawing(link));
</script>

{#if drawing}
  <svg
    viewBox="0 0 {drawing.size} {drawing.size}"
    role="img"
    aria-label={text.codeOf(link.length > 120 ? link.split('#')[0] : link)}
    data-link={link}
  >
    <path d={drawing.path} />
  </svg>
{:else}
  <p class="fs-notice">{text.tooLong}</p>
{/if}

<style>
  svg {
    display: block;
    width: 100%;
    height: auto;
    border-radius: var(--fs-radius);
    background: #fff;
    fill: #000;
    shape-rendering: crispEdges;
    forced-color-adjust: none;
  }
</style>
