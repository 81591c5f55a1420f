<!-- @component A stage in its colour, and what it holds in the cursor's cycle. -->
<script lang="ts">
  import type { Role } from '../../../sim-core/machines/description.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from './Instruction.svelte';

  const { run, locale, stage }: ViewProps & { stage: Role } = $props();
  const words = $derived(messages('instruction', locale));
  const occupant = $derived(run.record.occupants.find((candidate) => candidate.stage === stage));
</script>

<span class="holder">
  <b class="fs-chip" data-stage={stage}>{stage}</b>
  <span class="held">
    {#if occupant?.state === 'squashed'}
      <s><Instruction {run} of={occupant.instruction} /></s><span class="fs-unseen">{words.squashed}</span>
    {:else if occupant && 'instruction' in occupant}
      <Instruction {run} of={occupant.instruction} />
    {:else}
      <i>{occupant?.state === 'bubble' ? words.bubble : words.empty}</i>
    {/if}
  </span>
</span>

<style>
  .holder {
    position: relative;
    display: flex;
    gap: 0.3rem;
    align-items: center;
    min-width: 0;
    height: 1.6rem;
  }
  b {
    flex: none;
    width: 2.5rem;
    font-size: 0.78rem;
    line-height: 1.35rem;
  }
  .held {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  s {
    color: var(--fs-flush);
  }
  i {
    padding-inline: 0.25em;
    color: var(--fs-muted);
  }
</style>
