<!-- @component Opens a cell in the workbench or in the presenter view. Each is fetched when it is first used. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { CellConfig } from './config.ts';
  import type { RunStore } from '../run/run-store.svelte.ts';
  import LazyButton from '../presenter/LazyButton.svelte';
  import type RunSlideComponent from '../presenter/RunSlide.svelte';

  interface Props {
    run: RunStore;
    locale: Locale;
    caption?: string;
    views: CellConfig['views'];
    /** Whether the reader has changed it, so that its place in the chapter no longer shows the same. */
    changed: boolean;
    /** The program and the controls, for the presenter view. */
    children: Snippet;
  }
  const { run, locale, caption, views, changed, children }: Props = $props();
  const text = $derived(messages('presenter', locale));

  let frame: HTMLElement;
  let RunSlide: typeof RunSlideComponent | undefined = $state.raw();
  let tooLarge = $state(false);

  const workbenchLink = async (): Promise<string | undefined> =>
    (await import('./cell-link.ts')).workbenchLink(run, views, locale);

  async function openWorkbench(): Promise<void> {
    const link = await workbenchLink();
    tooLarge = !link;
    if (link) location.assign(link);
  }

  async function present(): Promise<void> {
    RunSlide = (await import('../presenter/RunSlide.svelte')).default;
  }

  const link = (): Promise<string | undefined> | string =>
    changed ? workbenchLink() : new URL(`#${frame.closest('[id]')?.id}`, location.href).href;
</script>

<span bind:this={frame}>
  <LazyButton label={text.present} {locale} act={present} />
  <LazyButton label={text.inWorkbench} {locale} act={openWorkbench} />
  {#if tooLarge}<span class="fs-notice bad" role="alert">{text.tooLarge}</span>{/if}
</span>
{#if RunSlide}
  <RunSlide {run} {views} {locale} title={caption} {link} onleave={() => (RunSlide = undefined)} {children} />
{/if}
