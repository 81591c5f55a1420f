<!-- @component The student's page: join a class, and then follow it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import type { Failure } from '../connection.ts';
  import LanguageLink from '../LanguageLink.svelte';
  import JoinForm from './JoinForm.svelte';
  import { Phone } from './phone-state.svelte.ts';

  const { locale }: { locale: Locale } = $props();
  const text = $derived(messages('classroom', locale).phone);
  const phone = new Phone();
  let invited: string | undefined = $state();
  /** The forms are most of the page's script, so they are fetched while the student types a name. */
  let forms: Promise<typeof import('./PhoneRound.svelte')> | undefined = $state.raw();
  const { view, receipt } = $derived(phone);

  async function onjoin(code: string, name: string): Promise<Failure | undefined> {
    const failure = await phone.join(code, name);
    if (failure) return failure;
    invited = undefined;
    history.replaceState(null, '', location.pathname);
    return undefined;
  }

  onMount(() => {
    invited = new URLSearchParams(location.search).get('code') ?? undefined;
    forms = import('./PhoneRound.svelte');
    // Its failure is shown when a question needs it.
    forms.catch(() => undefined);
    return phone.start(invited);
  });
</script>

<div class="phone">
  <header>
    <div>
      <h1>{view ? textIn(view.title, locale) : text.title}</h1>
      {#if view}<p data-name><bdi>{view.name}</bdi></p>{/if}
    </div>
    <LanguageLink {locale} page="class/{invited ? `?code=${encodeURIComponent(invited)}` : ''}" />
  </header>
  <main>
    <div class="notices" role="status">
      {#if phone.seated && !phone.connected}<p class="fs-notice" data-offline>{text.reconnecting}</p>{/if}
      {#if phone.signedOut}<p class="fs-notice">{text.signedOut}</p>{/if}
      {#if phone.forgetful}<p class="fs-notice">{text.forgetful}</p>{/if}
      {#if view?.ended}<p class="fs-notice good">{text.ended}</p>{/if}
      {#if receipt?.late && receipt.round !== view?.round?.number}<p class="fs-notice">
          {text.earlierLate}
        </p>{/if}
    </div>
    {#if forms && !phone.seated}
      <JoinForm {locale} code={invited} name={phone.seat.name} {onjoin} />
    {:else if forms && view?.round}
      {#await forms}
        <p class="waiting">{text.loading}</p>
      {:then { default: PhoneRound }}
        {#key view.round.number}<PhoneRound {phone} round={view.round} {locale} />{/key}
      {:catch}
        <p class="fs-notice bad" role="alert">
          {text.notLoaded}
          <button type="button" class="fs-button" onclick={() => location.reload()}>{text.reload}</button>
        </p>
      {/await}
    {:else if view && !view.ended}
      <div class="waiting">
        <h2>{text.joined}</h2>
        <p>{text.waiting}</p>
      </div>
    {/if}
  </main>
</div>

<style>
  .phone {
    max-width: 44rem;
    margin-inline: auto;
    padding: 0 0.9rem 1.5rem;
  }
  header {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.9rem;
    padding-block: 0.6rem;
    border-bottom: 1px solid var(--fs-line);
    overflow-wrap: anywhere;
  }
  header > :global(a) {
    flex: none;
  }
  h1 {
    font: 600 1.15rem/1.25 var(--fs-serif);
  }
  header p,
  .waiting p {
    color: var(--fs-muted);
  }
  .notices p {
    margin-bottom: 0.75rem;
  }
  .waiting {
    padding-block: 18vh;
    text-align: center;
  }
  h2 {
    margin-bottom: 0.4rem;
    font: 600 1.6rem/1.3 var(--fs-serif);
  }
</style>
