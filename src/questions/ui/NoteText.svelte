<!-- @component One hint, remark or step of a solution. -->
<script lang="ts">
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Locale } from '../../locales/index.ts';
  import { describeNote } from '../wording/describe.ts';
  import type { Note } from '../model/notes.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import ProgramEditor from '../../notebook/editor/ProgramEditor.svelte';
  import Markdown from '../answers/ui/Markdown.svelte';

  const { note, isa, locale }: { note: Note; isa: IsaName; locale: Locale } = $props();
</script>

{#if note.code === 'authored'}
  <Markdown text={note.text} {locale} />
{:else if note.code === 'listing'}
  <ProgramEditor source={note.program.trimEnd()} {locale} />
{:else}
  <Sentence text={describeNote(note, isa, locale)} />
{/if}
