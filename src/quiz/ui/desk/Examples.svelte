<!-- @component The kinds of question, each of which adds an example to change. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { type Example, EXAMPLE_NAMES } from '../../examples.ts';

  const { locale, onchoose }: { locale: Locale; onchoose: (example: Example) => void } = $props();
  const text = $derived({ ...messages('kinds', locale), generated: messages('desk', locale).generated });
</script>

<ul class="choices">
  {#each EXAMPLE_NAMES as name (name)}
    <li>
      <button type="button" onclick={() => onchoose(name)}>
        <b>{text[name].name}</b>
        <span>{text[name].summary}</span>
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
