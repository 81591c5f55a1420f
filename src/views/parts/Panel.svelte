<!-- @component The frame of a view: its name, its few controls, and its contents. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import './views.css';

  interface Props {
    view: string;
    title: string;
    tools?: Snippet;
    children: Snippet;
  }

  const { view, title, tools, children }: Props = $props();
</script>

<div class="fs-view fs-stack not-content" role="group" aria-label={title} data-figure={view}>
  <div class="head fs-row">
    <span class="title">{title}</span>
    {#if tools}<span class="tools fs-row">{@render tools()}</span>{/if}
  </div>
  {@render children()}
</div>

<style>
  .head,
  .tools {
    gap: 0.4rem 0.6rem;
    min-height: 2rem;
  }
  .title {
    margin-inline-end: auto;
    color: var(--fs-muted);
    font-size: 0.78rem;
    font-weight: 650;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
</style>
