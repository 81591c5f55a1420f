<!-- @component The presenter view's frame: the whole screen, large type, a clicker's keys and a QR code. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { messages } from '../../locales/index.ts';
  import type { Presentation } from './presentation.ts';
  import QrCode from '../../ui/QrCode.svelte';

  interface Props extends Presentation {
    revealed: boolean;
    onleave: () => void;
    children: Snippet;
    /** More controls, beside those that step. */
    tools?: Snippet;
  }
  let { locale, title, link, onstep, revealed = $bindable(), onleave, children, tools }: Props = $props();
  const text = $derived(messages('presenter', locale));

  let dialog: HTMLDialogElement;
  let coded = $state(false);
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(location.hostname);

  function step(by: 1 | -1): void {
    if (coded) coded = false;
    else if (!onstep?.(by)) revealed = by > 0;
  }
  const [back, forward] = [(): void => step(-1), (): void => step(1)];
  const toggleAnswer = (): boolean => (revealed = !revealed);
  const toggleCode = (): boolean => (coded = !coded);

  type Keys = Partial<Record<string, () => unknown>>;
  /** A clicker's two main buttons work even from a field. */
  const ALWAYS: Keys = { pageup: back, pagedown: forward };
  /** A clicker's button that blanks the screen sends a full stop. */
  const OUTSIDE_FIELDS: Keys = {
    arrowleft: back,
    arrowup: back,
    arrowright: forward,
    arrowdown: forward,
    a: toggleAnswer,
    '.': toggleAnswer,
    q: toggleCode,
  };

  function onkeydowncapture(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const inField = (event.target as Element).closest(
      'input:not([type=checkbox]), select, textarea, [contenteditable]',
    );
    const action = ALWAYS[key] ?? (inField ? undefined : OUTSIDE_FIELDS[key]);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  onMount(() => {
    const root = document.documentElement;
    const { scrollX, scrollY } = window;
    const open = (): void => {
      dialog.showModal();
      dialog.focus();
    };
    // In full screen the browser takes Escape for itself, and only tells that the screen was left.
    const onchange = (): void => {
      dialog.close();
      if (document.fullscreenElement) open();
    };
    root.toggleAttribute('data-presenting', true);
    open();
    // A phone or a frame may refuse, and then the view fills the window.
    if (document.fullscreenEnabled) root.requestFullscreen().catch(() => undefined);
    document.addEventListener('fullscreenchange', onchange);
    return async () => {
      document.removeEventListener('fullscreenchange', onchange);
      root.removeAttribute('data-presenting');
      if (document.fullscreenElement) await document.exitFullscreen().catch(() => undefined);
      scrollTo(scrollX, scrollY);
    };
  });
</script>

{#snippet button(label: string, key: string, onclick: () => unknown, kind = 'quiet')}
  <button type="button" class="fs-button {kind}" {onclick}>{label}<kbd aria-hidden="true">{key}</kbd></button>
{/snippet}

<svelte:window {onkeydowncapture} />

<dialog
  bind:this={dialog}
  class="not-content"
  tabindex="-1"
  aria-label={text.title}
  onclose={() => !dialog.open && onleave()}
>
  {#if title}<h2>{title}</h2>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stage" tabindex="0" hidden={coded}>{@render children()}</div>
  {#if coded}
    <div class="code">
      {#await link() then address}
        {#if address}
          <div><QrCode link={address} {locale} /></div>
          <p>{address.length > 120 ? new URL(address).host : address}</p>
          {#if isLocal}<p class="fs-notice">{text.onlyHere}</p>{/if}
        {:else}<p class="fs-notice">{text.tooLong}</p>{/if}
      {:catch}
        <p class="fs-notice bad">{text.unavailable}</p>
      {/await}
    </div>
  {/if}
  <div class="bar fs-row">
    {@render button(text.back, '←', back)}
    {@render button(text.forward, '→', forward)}
    <div class="tools">{@render tools?.()}</div>
    {@render button(revealed ? text.conceal : text.reveal, 'A', toggleAnswer, '')}
    {@render button(text.code, 'Q', toggleCode)}
    {@render button(text.leave, 'Esc', () => dialog.close())}
  </div>
</dialog>

<style>
  :global(:root[data-presenting]) {
    overflow: hidden;
    font-size: max(100%, min(1.5vw, 2.6vh));
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: var(--fs-raised);
    color: var(--fs-text);
    font: 1rem/1.45 var(--fs-font);
  }
  h2 {
    margin: 0;
    padding: 0.9rem min(1.5rem, 3vw) 0;
    font: 600 1.5rem/1.25 var(--fs-serif);
  }
  .stage,
  .code {
    flex: 1;
    min-height: 0;
    padding: 1rem min(1.5rem, 3vw);
    overflow: auto;
    outline-offset: -3px;
  }
  .stage[hidden] {
    display: none;
  }
  .code {
    display: grid;
    gap: 0.5rem;
    place-content: center;
    justify-items: center;
  }
  .code div {
    width: min(90vw, 100vh - 12.5rem);
    min-width: 10rem;
  }
  .code p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .bar {
    gap: 0.25rem;
    padding: 0.3rem 0.85rem;
    border-top: 1px solid var(--fs-line);
    background: var(--fs-surface);
  }
  .tools {
    display: flex;
    flex: 1 1 auto;
    gap: 0.75rem;
    justify-content: center;
    min-width: 0;
  }
  kbd {
    padding: 0 0.35em;
    border: 1px solid var(--fs-line);
    border-radius: 0.25em;
    color: var(--fs-muted);
    font: 0.8em var(--fs-font);
  }
  @media (max-width: 40rem) {
    kbd {
      display: none;
    }
  }
</style>
