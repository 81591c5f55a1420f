<!-- @component The room's answers: by misconception once they are marked, and as bare votes during a discussion. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { Shown } from '../../../questions/kinds/registry.ts';
  import { formOf } from '../../../questions/ui/forms.ts';
  import { nameMisconception } from '../../../questions/wording/describe.ts';
  import type { Count, Group, Tally } from '../../protocol.ts';

  const {
    tally,
    shown,
    locale,
    compared,
  }: { tally: Tally; shown: Shown; locale: Locale; compared: boolean } = $props();
  const text = $derived(messages('classroom', locale).instructor);
  /** A longer answer is a whole table, which is of no use in a list. */
  const SHORT = 40;

  interface Bar extends Count {
    readonly label: string;
    readonly name?: Group['name'];
    readonly detail?: string;
    readonly quoted?: boolean;
  }

  const isPlain = (name: Group['name']): name is keyof typeof text.groups => name in text.groups;
  const barOf = ({ name, answers, count, before }: Group): Bar => ({
    ...{ name, count, before },
    label: isPlain(name) ? text.groups[name] : nameMisconception(name, locale),
    detail: answers
      .filter((vote) => vote.text.length <= SHORT && (vote.count > 0 || count === 0))
      .map((vote) => (answers.length > 1 && vote.count > 0 ? `${vote.text} (×${vote.count})` : vote.text))
      .join('  ·  '),
  });
  const bars: Bar[] = $derived(
    tally.groups?.map(barOf) ?? [
      ...tally.votes.map((vote) => ({ ...vote, label: vote.text, quoted: true })),
      ...(tally.others.count + tally.others.before > 0
        ? [{ ...tally.others, label: formOf(shown).layout === 'editor' ? text.programs : text.others }]
        : []),
    ],
  );
  const percent = (bar: Count, when: keyof Count): number =>
    Math.round((100 * bar[when]) / (tally.total[when] || 1));
</script>

{#snippet bar(one: Bar, when: keyof Count)}
  <div class="bar {when}">
    {#if compared}<span class="when">{text.when[when]}</span>{/if}
    <div class="track"><div style:width="{percent(one, when)}%"></div></div>
    <span class="figure"><b data-when={when}>{one[when]}</b> {percent(one, when)}%</span>
  </div>
{/snippet}

<section data-histogram>
  <h3>{text.answers(tally.total.count)}</h3>
  <ul>
    {#each bars as one, i (i)}
      <li
        data-group={one.name}
        class:right={one.name === 'right'}
        class:wrong={one.name && one.name !== 'right'}
      >
        <p class="label fs-wrap">
          <b class:quoted={one.quoted} class:long={one.quoted && one.label.length > SHORT}>
            {one.name === 'right' ? '✓ ' : ''}{one.label}
          </b>
          {#if one.detail}<span class="detail">
              {text.wrote} <span class="quoted" translate="no">{one.detail}</span>
            </span>{/if}
        </p>
        {#if compared}{@render bar(one, 'before')}{/if}
        {@render bar(one, 'count')}
      </li>
    {/each}
  </ul>
  {#if tally.moved}<p class="moved" data-moved>{text.moved(tally.moved.gained, tally.moved.lost)}</p>{/if}
</section>

<style>
  h3,
  .moved {
    color: var(--fs-muted);
    font-size: 1rem;
    font-weight: 400;
  }
  ul {
    margin-block: 0.3rem 0.6rem;
    padding: 0;
    list-style: none;
  }
  li {
    --tone: var(--fs-accent);
    margin-bottom: 0.6rem;
  }
  .right {
    --tone: var(--fs-good);
  }
  .wrong {
    --tone: var(--fs-stall);
  }
  .label {
    gap: 0 0.8rem;
    align-items: baseline;
    font-size: 1.2rem;
    overflow-wrap: anywhere;
  }
  .label b {
    font-weight: 600;
  }
  .quoted {
    font-family: var(--fs-mono);
  }
  .long {
    font-size: 0.85rem;
  }
  .detail {
    color: var(--fs-muted);
    font-size: 0.95rem;
  }
  .bar {
    display: flex;
    gap: 0.6rem;
    align-items: center;
    line-height: 1.25;
  }
  .when {
    width: 3rem;
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
  .track {
    flex: 1;
    border-radius: 0.2rem;
    background: var(--fs-sunken);
  }
  .track div {
    height: 1.15rem;
    border-radius: inherit;
    background: var(--tone);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .before .track div {
    height: 0.55rem;
    opacity: 0.45;
  }
  .figure {
    display: flex;
    justify-content: space-between;
    width: 5.2rem;
    color: var(--fs-muted);
    font-variant-numeric: tabular-nums;
  }
  .figure b {
    min-width: 2rem;
    text-align: end;
  }
  .count .figure b {
    color: var(--fs-text);
  }
</style>
