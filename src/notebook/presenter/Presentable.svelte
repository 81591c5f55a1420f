<!--
  @component Lets its contents go full screen. They are moved and not drawn again, so they keep their state, and
  whatever is sized in rems grows. The contents render `button` where it suits them, and while `presenting` they
  keep their answer back until it is `revealed`.
-->
<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import { messages } from '../../locales/index.ts';
  import LazyButton from './LazyButton.svelte';
  import type OverlayComponent from './Overlay.svelte';
  import type { Presentation } from './presentation.ts';

  interface Props extends Presentation {
    presenting?: boolean;
    revealed?: boolean;
    children: Snippet<[button: Snippet]>;
  }
  let { presenting = $bindable(false), revealed = $bindable(false), children, ...shown }: Props = $props();

  let Overlay: typeof OverlayComponent | undefined = $state.raw();
  let place: HTMLElement;
  let contents: HTMLElement;
  let opener: HTMLElement | undefined = $state();
  let height = $state(0);

  async function present(): Promise<void> {
    Overlay = (await import('./Overlay.svelte')).default;
    height = place.offsetHeight;
    revealed = false;
    presenting = true;
  }

  async function leave(): Promise<void> {
    presenting = revealed = false;
    await tick();
    opener?.querySelector('button')?.focus();
  }

  function borrow(stage: HTMLElement): () => void {
    stage.append(contents);
    // eslint-disable-next-line svelte/no-dom-manipulating -- Svelte keeps no anchor outside the moved element.
    return () => place.append(contents);
  }
</script>

{#snippet button()}
  <span bind:this={opener} hidden={presenting}>
    <LazyButton label={messages('presenter', shown.locale).present} locale={shown.locale} act={present} />
  </span>
{/snippet}

<div bind:this={place} style:height={presenting ? `${height}px` : undefined}>
  <div bind:this={contents}>{@render children(button)}</div>
</div>
{#if presenting && Overlay}
  <Overlay {...shown} bind:revealed onleave={leave}><div {@attach borrow}></div></Overlay>
{/if}
