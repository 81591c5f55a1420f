<!-- @component A program's text. It is a plain listing until the reader first edits it, which fetches CodeMirror. -->
<script lang="ts">
  import type { Extension } from '@codemirror/state';
  import { flushSync, onDestroy, onMount } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Editor } from './code-mirror.ts';
  import './editor.css';
  import { highlight } from './highlight.ts';
  import { lineAttributes, type LineMarks } from './remark.ts';

  interface Props extends Partial<LineMarks> {
    source: string;
    locale: Locale;
    /** Without it, the program can only be read. */
    onedit?: (source: string) => void;
    onpoint?: (line: number | undefined) => void;
    /** With one, CodeMirror is fetched at once. */
    extension?: Extension;
  }
  const { source, locale, remarks = [], stages = [], lit, onedit, onpoint, extension }: Props = $props();
  const text = $derived(messages('cell', locale));
  const marks = $derived({ remarks, stages, lit });

  /** Enough to fill the frame of a program of any size, while CodeMirror is on its way. */
  const LINES_MEANWHILE = 60;

  let host: HTMLElement;
  let listing: HTMLElement | undefined = $state();
  let editor: Editor | undefined = $state.raw();
  let unavailable = $state(false);

  async function open(at?: { x: number; y: number }): Promise<void> {
    const loaded = await import('./code-mirror.ts').catch(() => undefined);
    unavailable = !loaded;
    if (!loaded || editor || !host) return;
    const scrolled = listing?.scrollTop ?? 0;
    editor = loaded.createEditor(host, {
      source,
      label: text.program,
      extension,
      onedit: (edited) => onedit?.(edited),
      onpoint: (line) => onpoint?.(line),
    });
    flushSync();
    host.querySelector('.cm-scroller')?.scrollTo(0, scrolled);
    if (!extension) editor.focus(at);
  }

  /** A drag selects text to copy, and a touch points at a line. Only a plain click starts editing. */
  function onclick(event: MouseEvent): void {
    const touched = event instanceof PointerEvent && event.pointerType === 'touch';
    if (onedit && !touched && getSelection()?.isCollapsed) open({ x: event.clientX, y: event.clientY });
  }

  $effect(() => editor?.setSource(source));
  $effect(() => editor?.setMarks(marks));
  onMount(() => void (extension && open()));
  onDestroy(() => editor?.destroy());
</script>

<div
  class="fs-program"
  class:editable={onedit}
  role="presentation"
  translate="no"
  onpointerleave={({ pointerType }) => pointerType !== 'touch' && onpoint?.(undefined)}
>
  <div bind:this={host}></div>
  {#if unavailable}
    <textarea
      aria-label={text.program}
      spellcheck="false"
      wrap="off"
      rows={source.split('\n').length}
      value={source}
      oninput={(event) => onedit?.(event.currentTarget.value)}></textarea>
  {:else if !editor}
    <!-- It scrolls, so it takes the focus. The button below is the keyboard's way to edit. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
    <div class="fs-listing" role="group" aria-label={text.program} tabindex="0" bind:this={listing} {onclick}>
      {#each source.split('\n', extension && LINES_MEANWHILE) as line, i (i)}
        <div class="fs-line" {...lineAttributes(marks, i + 1)} onpointerenter={() => onpoint?.(i + 1)}>
          {#each highlight(line) as { text, kind }, j (j)}<span class={kind && `fs-${kind}`}>
              {text}
            </span>{/each}
        </div>
      {/each}
    </div>
    {#if onedit && !extension}
      <button type="button" class="fs-button quiet" onclick={() => open()}>{text.edit}</button>
    {/if}
  {/if}
</div>
