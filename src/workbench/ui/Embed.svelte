<!-- @component The work of a link, for a frame in another course's page. It saves nothing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import { type LinkProblem, readFragment } from '../../notebook/share/read-link.ts';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import { Bench } from './bench.svelte.ts';
  import WorkArea from './WorkArea.svelte';
  import PresentButton from './PresentButton.svelte';

  const { locale }: { locale: Locale } = $props();

  let problem: LinkProblem | undefined = $state();
  let bench: Bench | undefined = $state.raw();
  let href: string | undefined = $state();
  let changed = $state(false);

  function restart(): void {
    const fragment = location.hash.slice(1);
    const reading = readFragment(fragment);
    problem = 'problem' in reading ? reading.problem : undefined;
    bench = 'work' in reading ? new Bench(reading.work, locale, () => (changed = true)) : undefined;
    href = addressOf('workbench', locale, bench ? fragment : '');
    changed = false;
  }
  onMount(restart);

  /** The link is brought up to date when it is about to be used, and not at each step. */
  function refresh(): void {
    const fragment = bench && fragmentOf(bench.snapshot());
    if (fragment) href = addressOf('workbench', locale, fragment);
  }
</script>

<svelte:window onhashchange={restart} />

<div class="bar fs-row">
  <h1>{messages('site', locale).title}</h1>
  {#if changed}
    <button type="button" class="fs-button quiet" onclick={restart}>
      {messages('workbench', locale).startAgain}
    </button>
  {/if}
  {#if bench}<PresentButton {bench} {locale} />{/if}
  <a class="fs-button quiet" {href} target="_blank" onpointerdown={refresh} onclick={refresh}>
    {messages('presenter', locale).inWorkbench}
  </a>
</div>
{#if bench}
  {#key bench}<WorkArea {bench} {locale} embedded />{/key}
{:else if problem}
  <p class="fs-notice bad" role="alert">{messages('share', locale).problems[problem]}</p>
{:else}
  <p class="fs-notice">{messages('workbench', locale).needsScript}</p>
{/if}

<style>
  .bar {
    padding: 0.15rem 0.2rem;
  }
  h1 {
    margin-inline: 0.5rem auto;
    color: var(--fs-muted);
    font: 600 0.9rem var(--fs-serif);
  }
</style>
