<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { decimal, percent } from '../parts/numbers.ts';

  const { right, wrong, locale }: { right: number; wrong: number; locale: Locale } = $props();
  const words = $derived(messages('predictor', locale));
</script>

<div data-accuracy>
  <p>
    <span class="fs-subtitle">{words.accuracy}</span>
    <b>{percent(right, right + wrong)}</b>
    <span class="fs-note">{words.score(decimal(right), decimal(right + wrong))}</span>
  </p>
  <div class="bar">
    <span data-share="work" style:flex-grow={right}></span>
    <span data-share="control" style:flex-grow={wrong}></span>
  </div>
</div>

<style>
  p {
    display: flex;
    gap: 0.6rem;
    align-items: baseline;
    white-space: nowrap;
  }
  b {
    font-size: 1.6rem;
    font-weight: 600;
  }
  .fs-note {
    margin-inline-start: auto;
  }
  .bar {
    display: flex;
    height: 0.6rem;
    overflow: hidden;
    border-radius: 0.15rem;
    background: var(--fs-sunken);
  }
</style>
