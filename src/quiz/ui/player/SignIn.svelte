<!-- @component Asks who the student is, which decides their variants. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Family } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import { familyFor } from '../../quiz.ts';
  import { LONGEST_ID, LONGEST_NAME, normalId, plainLine } from '../../student.ts';
  import { PLAIN_INPUT } from '../../../questions/ui/forms/form.ts';
  import Segments from '../../../views/parts/Segments.svelte';
  import { FAMILY_NAMES } from '../names.ts';
  import type { Sitter } from './kept.ts';

  interface Props {
    families: readonly Family[];
    known?: Sitter;
    locale: Locale;
    onstart: (sitter: Sitter) => void;
  }
  const { families, known, locale, onstart }: Props = $props();
  const text = $derived(playerMessages[locale]);
  const sitter = $state(
    untrack(() => ({ id: '', name: '', ...known, isa: familyFor({ families }, known?.isa) })),
  );
  let refused = $state(false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    refused = normalId(sitter.id) === '';
    if (!refused) onstart({ id: plainLine(sitter.id), name: plainLine(sitter.name), isa: sitter.isa });
  }
</script>

<form {onsubmit}>
  <label>
    {text.id}
    <input
      {...PLAIN_INPUT}
      class="fs-input"
      maxlength={LONGEST_ID}
      aria-invalid={refused}
      bind:value={sitter.id}
    />
  </label>
  <label>
    {text.name}
    <input class="fs-input" autocomplete="off" maxlength={LONGEST_NAME} bind:value={sitter.name} />
  </label>
  {#if families.length > 1}
    <Segments
      label={text.isa}
      names={FAMILY_NAMES}
      value={sitter.isa}
      onchoose={(isa) => (sitter.isa = isa)}
    />
  {/if}
  <p>{text.idHelp}</p>
  {#if refused}<p class="fs-notice bad" role="alert">{text.needsId}</p>{/if}
  <button class="fs-button primary">{text.start}</button>
</form>

<style>
  form {
    display: grid;
    gap: 0.8rem;
    justify-items: start;
  }
  label {
    display: grid;
    gap: 0.2rem;
    width: min(20rem, 100%);
    font-weight: 600;
  }
  p:not(.fs-notice) {
    color: var(--fs-muted);
  }
</style>
