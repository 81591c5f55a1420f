<!-- @component The instructor's page, which is made to be projected. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import LanguageLink from '../LanguageLink.svelte';
  import Controls from './Controls.svelte';
  import { InstructorClient, PAGES } from './instructor.svelte.ts';
  import InstructorRound from './InstructorRound.svelte';
  import Invitation from './Invitation.svelte';
  import Results from './Results.svelte';
  import Students from './Students.svelte';

  const { locale }: { locale: Locale } = $props();
  const { instructor: text, refusals } = $derived(messages('classroom', locale));
  const client = new InstructorClient();
  const { view, lost, failure } = $derived(client);

  let picked: string | undefined = $state();
  const origin = $derived(view?.origins.find((one) => one === picked) ?? view?.origins[0] ?? '');
  const offered = $derived(
    PAGES.filter((name) => (name === 'question' ? view?.round : name !== 'invitation' || view?.live)),
  );
  const page = $derived(offered.find((name) => name === client.page) ?? offered[0]);

  onMount(client.readSecret);
  $effect(() => client.follow());
</script>

<svelte:window onhashchange={client.readSecret} />

<div class="instructor">
  <header class="fs-row">
    <h1>{view ? textIn(view.title, locale) : text.title}</h1>
    {#if view}
      <p class="about fs-wrap">
        {#if view.live}
          <span translate="no">{origin.replace('http://', '')}/join <b>{view.code}</b></span>
          <span data-joined={view.joined} data-online={view.online}>
            {text.present(view.online, view.joined)}
          </span>
        {:else}
          {text.pastClass(dateLabel(view.started, locale))}
        {/if}
      </p>
      <nav class="fs-segments" aria-label={text.pagesLabel}>
        {#each offered as name (name)}
          <button type="button" aria-pressed={page === name} onclick={() => (client.page = name)}>
            {text.pages[name]}
          </button>
        {/each}
      </nav>
      <label class="fs-field"><input type="checkbox" bind:checked={client.names} />{text.showNames}</label>
    {/if}
    <LanguageLink {locale} page="class/teach/" />
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <main tabindex="0">
    <div class="notices" role="status">
      {#if lost}
        <p class="fs-notice bad" data-lost>
          {lost.refused === 'offline' ? text.reconnecting : refusals[lost.refused]}
        </p>
      {:else if view?.diskProblem}
        <p class="fs-notice bad">{text.diskProblem(view.diskProblem)}</p>
      {:else if failure}
        <p class="fs-notice bad">{refusals[failure.refused]}</p>
      {/if}
      {#if view?.live && view.ended}<p class="fs-notice good">{text.ended}</p>{/if}
    </div>
    {#if view && page === 'invitation'}
      <Invitation {view} {origin} {locale} onpick={(one) => (picked = one)} />
    {:else if view && page === 'students'}
      <Students {client} {view} {locale} />
    {:else if view && page === 'results'}
      <Results {client} {view} {locale} />
    {:else if view?.round}
      {#key `${view.code} ${view.round.number}`}
        <InstructorRound {client} {view} round={view.round} {origin} {locale} />
      {/key}
    {/if}
  </main>
  {#if view}<Controls {client} {view} {locale} />{/if}
</div>

<style>
  :global(:root:has(.instructor)) {
    font-size: max(100%, min(1.35vw, 2.3vh));
  }
  .instructor {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
  header {
    gap: 0.3rem 1rem;
    padding: 0.45rem 1.25rem;
    border-bottom: 1px solid var(--fs-line);
  }
  h1 {
    flex: 1 1 6rem;
    overflow: hidden;
    font: 600 1.15rem/1.3 var(--fs-serif);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .about {
    gap: 0 1rem;
    align-items: baseline;
    color: var(--fs-muted);
    font-size: 0.9rem;
    font-variant-numeric: tabular-nums;
  }
  .about b {
    color: var(--fs-text);
    font-family: var(--fs-mono);
  }
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    padding: 0.9rem 1.25rem;
    overflow: auto;
    outline-offset: -2px;
  }
  .notices p {
    margin-bottom: 0.75rem;
  }
  main :global(h2) {
    font: 600 1.35rem/1.3 var(--fs-serif);
  }
</style>
