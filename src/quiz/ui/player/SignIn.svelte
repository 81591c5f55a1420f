<!-- @component Asks who the student is, which decides their variants. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { Family } from '../../../questions/model/question.ts';
  import { familyFor } from '../../quiz.ts';
  import { MAX_ID_LENGTH, MAX_NAME_LENGTH, normalId, plainLine } from '../../student.ts';
  import { PLAIN_INPUT } from '../../../questions/answers/ui/form.ts';
  import Segments from '../../../ui/Segments.svelte';
  import { FAMILY_NAMES } from '../names.ts';
  import type { SignedInStudent } from './kept.ts';

  interface Props {
    families: readonly Family[];
    known?: SignedInStudent;
    locale: Locale;
    onstart: (student: SignedInStudent) => void;
  }
  const { families, known, locale, onstart }: Props = $props();
  const text = $derived(messages('player', locale));
  const student = $state(
    untrack(() => ({ id: '', name: '', ...known, isa: familyFor({ families }, known?.isa) })),
  );
  let refused = $state(false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    refused = normalId(student.id) === '';
    if (!refused) onstart({ id: plainLine(student.id), name: plainLine(student.name), isa: student.isa });
  }
</script>

<form {onsubmit}>
  <label>
    {text.id}
    <input
      {...PLAIN_INPUT}
      class="fs-input"
      maxlength={MAX_ID_LENGTH}
      aria-invalid={refused}
      bind:value={student.id}
    />
  </label>
  <label>
    {text.name}
    <input class="fs-input" autocomplete="off" maxlength={MAX_NAME_LENGTH} bind:value={student.name} />
  </label>
  {#if families.length > 1}
    <Segments
      label={text.isa}
      names={FAMILY_NAMES}
      value={student.isa}
      onchoose={(isa) => (student.isa = isa)}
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
