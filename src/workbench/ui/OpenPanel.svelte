<!-- @component Opens files, or work that this browser has saved. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Work } from '../../notebook/share/work.ts';
  import FilePicker from '../../ui/FilePicker.svelte';
  import { dateLabel } from '../../ui/date-label.ts';
  import type { Saved } from './saved-work.ts';
  import type { TabSession } from './tab-session.svelte.ts';

  interface Props {
    session: TabSession;
    locale: Locale;
    onfiles: (files: File[]) => void;
    onsaved: (saved: Saved) => void;
  }
  const { session, locale, onfiles, onsaved }: Props = $props();
  const text = $derived(messages('workbench', locale));
  const { works } = untrack(() => session.store.list());

  /** They stay listed while the panel is open, so that a slip can be undone. */
  let deleted: readonly string[] = $state.raw([]);

  function toggle({ id, work }: Saved): void {
    if (deleted.includes(id)) session.storageProblem = session.store.save(id, work);
    else session.remove(id);
    deleted = deleted.includes(id) ? deleted.filter((other) => other !== id) : [...deleted, id];
  }

  const nameOf = ({ files, binary }: Work): string =>
    binary?.name ?? files.map(({ name }) => name).join(', ');
  const opening = ({ files }: Work): string =>
    (files[0]?.text.slice(0, 400) ?? '')
      .trim()
      .replace(/\s*\n\s*/g, ' ↵ ')
      .replace(/\s+/g, ' ');
</script>

<h3>{text.fromFiles}</h3>
<p>{text.fileKinds}</p>
<FilePicker label={text.chooseFiles} multiple {onfiles} />
<h3>{text.savedWork}</h3>
{#if works.length > 0}
  <ul class="choices">
    {#each works as saved (saved.id)}
      {@const gone = deleted.includes(saved.id)}
      <li class:gone>
        <button type="button" disabled={gone} onclick={() => onsaved(saved)}>
          <span>
            <b>{nameOf(saved.work)}</b> · {dateLabel(saved.savedAt, locale)}
            {#if saved.id === session.origin.id}· {text.openNow}{/if}
          </span>
          <code>{opening(saved.work)}</code>
        </button>
        <button type="button" class="fs-button quiet" onclick={() => toggle(saved)}>
          {gone ? text.undo : text.delete}<span class="fs-unseen">{nameOf(saved.work)}</span>
        </button>
      </li>
    {/each}
  </ul>
{:else}
  <p>{text.noSavedWork}</p>
{/if}

<style>
  code {
    overflow: hidden;
    font: 0.8rem/1.5 var(--fs-mono);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .gone > :first-child {
    text-decoration: line-through;
  }
</style>
