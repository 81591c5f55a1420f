<!-- @component The timing diagram of a question's run, or of the start of it if it is long. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { ifSolvable, play } from '../solving/play.ts';
  import { DEFAULT_CYCLE_LIMIT } from '../model/question.ts';
  import type { Scene } from '../model/verdict.ts';
  import TimingDiagram from '../../views/diagram/TimingDiagram.svelte';

  const { scene, locale, title, cycle }: { scene: Scene; locale: Locale; title: string; cycle?: number } =
    $props();
  const text = $derived(messages('answering', locale));
  const MAX_CYCLES = 40;

  const played = $derived(ifSolvable(() => play(scene, DEFAULT_CYCLE_LIMIT)));
  const first = $derived(Math.max(1, (cycle ?? 0) - MAX_CYCLES + 8));
  const records = $derived(played?.run.records(first, first + MAX_CYCLES - 1) ?? []);
  let cursor = $derived(cycle);
</script>

{#if played && records.length > 0}
  <figure>
    <figcaption>
      <b>{title}</b>
      {records.length < played.result.cycles
        ? text.someCycles(first, first + records.length - 1, played.result.cycles)
        : text.allCycles(records.length)}
    </figcaption>
    <TimingDiagram
      {records}
      {locale}
      isa={scene.isa}
      cursor={records.find((record) => record.cycle === cursor)}
      opensAtCursor
      ongoto={(to) => (cursor = to)}
    />
  </figure>
{/if}

<style>
  figure {
    flex: 1 1 26rem;
    min-width: 0;
    margin: 0;
  }
  figcaption {
    margin-bottom: 0.3rem;
    font-size: 0.92rem;
  }
</style>
