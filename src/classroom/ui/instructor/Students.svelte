<!-- @component Who has joined, with the means to let a student back in and to keep others out. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { type InstructorView, normalCode, type RosterEntry, TICKET } from '../../protocol.ts';
  import { normalId } from '../../../quiz/student.ts';
  import type { InstructorClient } from './instructor.svelte.ts';
  import './table.css';

  const { client, view, locale }: { client: InstructorClient; view: InstructorView; locale: Locale } =
    $props();
  const { students: text, pages, joined } = $derived(messages('classroom', locale).instructor);
  const MAX_ROWS = 100;

  let wanted = $state('');
  const found = $derived((view.roster ?? []).filter(({ name }) => normalId(name).includes(normalId(wanted))));

  function release({ id, name }: RosterEntry): void {
    let typed: string | null = '';
    while ((typed = prompt(text.askTicket(name), typed)) !== null) {
      const ticket = normalCode(typed);
      if (TICKET.test(ticket)) return void client.order({ action: 'release', student: id, ticket });
    }
  }

  function remove({ id, name }: RosterEntry): void {
    if (confirm(text.confirmRemove(name))) client.order({ action: 'remove', student: id });
  }
</script>

<section>
  <h2>{pages.students}</h2>
  <div class="fs-class-row fs-row">
    <p>{joined(view.joined)}</p>
    {#if view.live}
      <button
        type="button"
        class="fs-button"
        onclick={() => client.order({ action: view.locked ? 'unlock' : 'lock' })}
      >
        {view.locked ? text.unlock : text.lock}
      </button>
      <button
        type="button"
        class="fs-button"
        onclick={() => confirm(text.confirmPrune) && client.order({ action: 'prune' })}
      >
        {text.prune}
      </button>
    {/if}
  </div>
  {#if view.live}<p class="help">{text.help}</p>{/if}
  {#if !client.names}
    <p class="fs-notice">{text.hidden}</p>
  {:else}
    <label class="fs-field">{text.find}<input class="fs-input" type="search" bind:value={wanted} /></label>
    <table class="fs-class-table">
      <thead>
        <tr>
          <th>{text.name}</th><th>{text.answered}</th>
          {#if view.live}<th>{text.phone}</th><th>{text.actions}</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each found.slice(0, MAX_ROWS) as student (student.id)}
          <tr>
            <th scope="row"><bdi>{student.name}</bdi></th>
            <td>{student.answered ? text.yes : text.no}</td>
            {#if view.live}
              <td>{text.states[student.state]}</td>
              <td>
                <button type="button" class="fs-button quiet" onclick={() => release(student)}>
                  {text.release}
                </button>
                <button type="button" class="fs-button quiet" onclick={() => remove(student)}>
                  {text.remove}
                </button>
              </td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if found.length > MAX_ROWS}<p class="help">{text.more(found.length - MAX_ROWS)}</p>{/if}
  {/if}
</section>

<style>
  section {
    width: min(100%, 48rem);
    margin-inline: auto;
  }
  .help {
    margin-block: 0.6rem;
    color: var(--fs-muted);
    font-size: 0.9rem;
  }
</style>
