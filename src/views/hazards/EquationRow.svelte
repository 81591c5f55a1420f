<!-- @component One equation, with each name's value under it and each true test ticked. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Equation, Operand } from './terms.ts';

  const { equation, locale }: { equation: Equation; locale: Locale } = $props();
  const words = $derived(messages('hazards', locale));
  const names: Partial<Record<string, string>> = $derived({ ...words.signals, ...words.rules });
</script>

{#snippet operand({ name, value }: Operand)}
  <span class="operand"><span>{names[name] ?? name}</span> <span class="value fs-mono">{value}</span></span>
{/snippet}

<li class:holds={equation.holds} data-equation={equation.name} data-holds={equation.holds}>
  <span class="name">{names[equation.name] ?? equation.name}</span>
  <span class="terms">
    {#each equation.terms as term, t (t)}
      <span class="term">
        {#each term as test, i (i)}
          <span class="clause">
            {#if i > 0}<i>{words.or}</i>{:else}<i>{t > 0 ? words.and : words.if}</i>{/if}
            {#if term.length > 1 && i === 0}<span class="bracket">(</span>{/if}
            <span class="test" class:true={test.holds}>
              {#if test.relation === 'not'}<span>{words.not}</span>{/if}
              {@render operand(test.left)}
              {#if test.right}<span>=</span>
                {@render operand(test.right)}{:else if test.relation === '≠'}<span>≠ 0</span>{/if}
              <span class="fs-unseen">({test.holds ? words.holds : words.fails})</span>
            </span>
            {#if i > 0}<span class="bracket">)</span>{/if}
          </span>
        {/each}
      </span>
    {/each}
  </span>
  <span class="result">
    <i>{words.then}</i>
    {equation.sets} = {equation.to}
    <span class="fs-unseen">({equation.holds ? words.holds : words.fails})</span>
  </span>
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template-columns: var(--names) minmax(0, 1fr) auto;
    gap: 0.3rem 0.4rem;
    align-items: center;
    padding: 0.5rem;
    border-top: 1px solid var(--fs-line);
    color: var(--fs-muted);
  }
  .holds {
    background: color-mix(in srgb, var(--tone) 6%, transparent);
    box-shadow: inset 3px 0 var(--tone);
  }
  .name {
    color: var(--fs-text);
    font-weight: 650;
    white-space: nowrap;
  }
  .terms,
  .term,
  .clause {
    display: flex;
    gap: 0.4rem 0.3rem;
    align-items: center;
  }
  .terms,
  .term {
    flex-wrap: wrap;
  }
  i {
    font-size: 0.82rem;
  }
  i:lang(zh) {
    font-style: normal;
  }
  .bracket {
    margin-inline: -0.15rem;
    font-size: 1.5rem;
    font-weight: 300;
    line-height: 1;
  }
  .test {
    position: relative;
    display: flex;
    gap: 0.3em;
    padding: 0.15rem 0.65rem 0.1rem 0.5rem;
    border: 1px dashed var(--fs-faint);
    border-radius: 0.3rem;
    font-size: clamp(0.82rem, 1.55cqi, 0.98rem);
    line-height: 1.25;
    white-space: nowrap;
  }
  .true {
    border: 1px solid var(--fs-good);
    background: color-mix(in srgb, var(--fs-good) 9%, var(--fs-raised));
    color: var(--fs-text);
  }
  .true::after {
    content: '✓' / '';
    position: absolute;
    inset: -0.35rem -0.4rem auto auto;
    width: 0.85rem;
    border-radius: 50%;
    background: var(--fs-good);
    color: var(--fs-raised);
    font: 700 0.62rem/0.85rem var(--fs-font);
    text-align: center;
  }
  .operand {
    display: grid;
    justify-items: center;
  }
  .true .value {
    font-weight: 700;
  }
  .result {
    justify-self: end;
    padding: 0.15rem 0.45rem;
    border-radius: 0.3rem;
    font-size: clamp(0.86rem, 1.55cqi, 0.98rem);
    white-space: nowrap;
  }
  .holds .result {
    background: var(--tone);
    color: var(--fs-raised);
  }
  @container (max-width: 38rem) {
    li {
      grid-template-columns: minmax(0, 1fr);
    }
    .result {
      justify-self: start;
      padding-block: 0;
    }
    li:not(.holds) .result {
      translate: -0.45rem;
    }
  }
</style>
