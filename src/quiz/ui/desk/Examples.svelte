<!-- @component The kinds of question, each of which adds an example to change. -->
<script lang="ts">
  import { exerciseMessages } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { type Example, EXAMPLE_NAMES } from '../../examples.ts';

  const { locale, onchoose }: { locale: Locale; onchoose: (example: Example) => void } = $props();
  const text = $derived(deskMessages[locale]);
</script>

<ul class="choices">
  {#each EXAMPLE_NAMES as name (name)}
    <li>
      <button type="button" onclick={() => onchoose(name)}>
        <b>{name === 'generated' ? text.generated : exerciseMessages[locale].kinds[name]}</b>
        <span>{text.examples[name]}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    align-items: start;
  }
</style>
