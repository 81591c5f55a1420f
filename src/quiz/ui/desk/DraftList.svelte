<!-- @component Quizzes that the desk has kept, to choose one from. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import { type Draft, type HandedOut, titleIn } from './draft.ts';

  interface Props {
    title: string;
    drafts: readonly (Draft | HandedOut)[];
    locale: Locale;
    onchoose: (draft: Draft) => void;
  }
  const { title, drafts, locale, onchoose }: Props = $props();
  const text = $derived(messages('desk', locale));
</script>

{#if drafts.length > 0}
  <h3>{title}</h3>
  <ul class="choices">
    {#each drafts as draft, i (i)}
      <li>
        <button type="button" onclick={() => onchoose(draft)}>
          <b>{titleIn(draft) || draft.name}</b>
          <span>
            {'version' in draft
              ? text.book.opened(dateLabel(draft.time, locale), draft.version)
              : `${draft.name} · ${text.lines(draft.text.split('\n').length)}`}
          </span>
        </button>
      </li>
    {/each}
  </ul>
{/if}
