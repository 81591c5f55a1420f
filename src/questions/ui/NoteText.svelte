<!-- @component One hint, remark or step of a solution. -->
<script lang="ts">
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Note } from '../notes.ts';
  import { describeNote } from '../../messages/exercises/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import ProgramEditor from '../../notebook/editor/ProgramEditor.svelte';
  import Markdown from './Markdown.svelte';

  const { note, isa, locale }: { note: Note; isa: IsaName; locale: Locale } = $props();
</script>

{#if note.code === 'authored'}
  <Markdown text={note.text} {locale} />
{:else if note.code === 'listing'}
  <ProgramEditor source={note.program.trimEnd()} {locale} />
{:else}
  <Sentence text={describeNote(note, isa, locale)} />
{/if}
