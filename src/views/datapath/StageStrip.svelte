<!-- @component What each stage holds, for the machines whose datapath is not drawn. -->
<script lang="ts">
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { addressOf, headingOf } from './drawing/headings.ts';

  const { run, locale }: ViewProps = $props();
  const words = $derived(messages('datapath', locale));
</script>

<p>{words.undrawn}</p>
<ol>
  {#each run.record.occupants as occupant, i (i)}
    {@const [text, remark] = headingOf(occupant, words)}
    {@const address = addressOf(occupant)}
    <li
      data-stage={occupant.role}
      class:vacant={address === undefined}
      class:lit={address !== undefined && address === run.pointed}
      onpointerenter={() => run.point(address)}
      onpointerleave={() => run.point(undefined)}
    >
      <b>{occupant.stage}</b>
      {remark}
      <div>{text}</div>
    </li>
  {/each}
</ol>

<style>
  p {
    margin: 0 0 0.5rem;
    color: var(--fs-muted);
    font-size: 0.9rem;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
    gap: 4px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    margin: 0;
    padding: 0.3rem 0.55rem;
    border: 2px solid var(--fs-stage);
    border-radius: var(--fs-radius);
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
    font-size: 0.88rem;
  }
  div {
    font-family: var(--fs-mono);
    overflow-wrap: anywhere;
  }
  .vacant {
    background: none;
  }
  .vacant div {
    font-family: inherit;
  }
  .lit {
    border-color: var(--fs-stage-ink);
  }
</style>
