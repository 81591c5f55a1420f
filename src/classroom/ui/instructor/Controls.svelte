<!-- @component What the instructor can do next. The usual step comes last, and stands out. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { InstructorView, Order, Phase } from '../../protocol.ts';
  import type { InstructorClient } from './instructor.svelte.ts';
  import { questionLabel } from './labels.ts';

  const { client, view, locale }: { client: InstructorClient; view: InstructorView; locale: Locale } =
    $props();
  const { instructor: text, asking } = $derived(messages('classroom', locale));
  const { round, rounds, questions } = $derived(view);
  /** A button changes its meaning once it is pressed, so the second half of a double click must do nothing. */
  const isRepeat = (event: MouseEvent): boolean => event.detail > 1;

  const asked = (id: string): boolean => rounds.some(({ question }) => question === id);
  const suggested = $derived.by(() => {
    const after = questions.findIndex(({ id }) => id === rounds.at(-1)?.question) + 1;
    return ([...questions.slice(after), ...questions].find(({ id }) => !asked(id)) ?? questions[0]).id;
  });
  let next = $derived(suggested);

  const ask = (question: string): Order => ({ action: 'ask', question, round: rounds.length + 1 });
  const steps = $derived.by((): [label: keyof typeof text.steps, order: Order][] => {
    if (!round || !view.live) return [];
    const to = (phase: Phase): Order => ({ action: 'phase', phase, round: round.number });
    const again = ask(round.question);
    const reopen: typeof steps =
      round.number === rounds.length && !view.ended ? [['reopen', to('open')]] : [];
    switch (round.phase) {
      case 'open':
        return [
          ['discuss', to('discussing')],
          ['close', to('closed')],
        ];
      case 'discussing':
        return [...reopen, ['mark', to('closed')], ['again', again]];
      case 'closed':
        return [...reopen, ['again', again], ['reveal', to('revealed')]];
      case 'revealed':
        return [['again', again]];
    }
  });
  const between = $derived(!round || round.phase === 'revealed');

  function act(event: MouseEvent, order: Order): void {
    if (isRepeat(event)) return;
    client.page = 'question';
    client.order(order);
  }

  function look(number: number): void {
    client.round = view.live && number === rounds.length ? undefined : number;
    client.page = 'question';
  }
</script>

<footer class="fs-row">
  {#if rounds.length > 1}
    <select
      class="fs-select"
      aria-label={text.lookAt}
      value={round?.number}
      onchange={(event) => look(Number(event.currentTarget.value))}
    >
      {#each rounds as one (one.number)}
        <option value={one.number}>
          {questionLabel(view, one.question, locale)}{one.asking > 1 ? ` · ${asking(one.asking)}` : ''}
        </option>
      {/each}
    </select>
  {/if}
  {#each steps as [label, order], i (i)}
    <button
      type="button"
      class="fs-button"
      class:primary={!between && i === steps.length - 1}
      onclick={(event) => act(event, order)}
    >
      {text.steps[label]}
    </button>
  {/each}
  <div class="next fs-row">
    {#if view.live}
      <label class="fs-field">
        {text.next}
        <select class="fs-select" bind:value={next}>
          {#each questions as { id, title } (id)}
            <option value={id}>
              {questionLabel(view, id, locale)}{title ? '' : ` (${id})`}{asked(id) ? ' ✓' : ''}
            </option>
          {/each}
        </select>
      </label>
      <button
        type="button"
        class="fs-button"
        class:primary={between}
        onclick={(event) => act(event, ask(next))}
      >
        {text.open}
      </button>
    {:else}
      <button type="button" class="fs-button primary" onclick={() => client.show(undefined)}>
        {text.backToLive}
      </button>
    {/if}
  </div>
</footer>

<style>
  footer,
  .next {
    gap: 0.4rem 0.5rem;
  }
  footer {
    padding: 0.5rem 1.25rem;
    border-top: 1px solid var(--fs-line);
    background: var(--fs-sunken);
  }
  .next {
    margin-inline-start: auto;
  }
  select {
    max-width: min(17rem, 70vw);
    text-overflow: ellipsis;
  }
</style>
