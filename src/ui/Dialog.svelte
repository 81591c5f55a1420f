<!-- @component A dialog over the workbench. It also styles the few things that its panels are made of. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { type Locale, messages } from '../locales/index.ts';

  interface Props {
    title: string;
    locale: Locale;
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
  }
  const { title, locale, wide = false, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;
  onMount(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus();
  });
</script>

<dialog bind:this={dialog} class:wide aria-label={title} closedby="any" {onclose}>
  <div class="head">
    <h2>{title}</h2>
    <button type="button" class="fs-button quiet" onclick={() => dialog.close()}>
      {messages('workbench', locale).close}
    </button>
  </div>
  <div class="body fs-stack">{@render children()}</div>
</dialog>

<style>
  dialog {
    box-sizing: border-box;
    width: min(38rem, 100vw - 1rem);
    max-width: none;
    max-height: 88dvh;
    margin: 6dvh auto auto;
    padding: 0.9rem clamp(0.8rem, 3vw, 1.4rem) 1.3rem;
    border: 1px solid var(--fs-line);
    border-radius: 0.6rem;
    background: var(--fs-raised);
    box-shadow: 0 1rem 3rem #0003;
    color: var(--fs-text);
  }
  dialog::backdrop {
    background: #14161a66;
  }
  .wide {
    width: min(58rem, 100vw - 1rem);
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 -0.6rem 0.6rem 0;
  }
  h2 {
    font: 600 1.35rem/1.3 var(--fs-serif);
  }
  .body {
    gap: 0.45rem;
  }
  .body :global {
    h3 {
      font-size: 1rem;
      font-weight: 650;
    }
    h3:not(:first-child) {
      margin-top: 0.7rem;
    }
    p:not(.fs-notice) {
      color: var(--fs-muted);
      font-size: 0.92rem;
    }
    a,
    summary {
      color: var(--fs-accent);
      cursor: pointer;
    }
    .choices {
      margin-inline: -0.6rem;
      padding: 0;
      list-style: none;
    }
    .choices li {
      display: flex;
      align-items: center;
    }
    .choices li > :first-child {
      display: grid;
      flex: 1;
      min-width: 0;
      padding: 0.4rem 0.6rem;
      border: 0;
      border-radius: var(--fs-radius);
      background: none;
      color: var(--fs-muted);
      font: 0.9rem/1.35 var(--fs-font);
      overflow-wrap: anywhere;
      text-align: start;
      cursor: pointer;
    }
    .choices li > :first-child:hover {
      background: var(--fs-sunken);
    }
    .choices b {
      color: var(--fs-accent);
      font-size: 1rem;
      font-weight: 600;
    }
  }
</style>
