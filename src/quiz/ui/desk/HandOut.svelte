<!-- @component Builds and exports a quiz that has passed verification. -->
<script lang="ts">
  import { zipSync, strToU8 } from 'fflate';
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { withMessages } from '../../../locales/load.ts';
  import type { Family } from '../../../questions/model/question.ts';
  import type { Conversion } from '../../export/bank.ts';
  import { describeChange } from '../../export/change.ts';
  import { type ExportFormat, MAX_VERSIONS, type Player, PLAYER_FILE } from '../../files.ts';
  import type { Mode } from '../../handout.ts';
  import { localeOf, type VariedQuiz } from '../../quiz.ts';
  import { download, stemOf } from '../../../ui/download.ts';
  import { siteAddress } from '../../../notebook/share/write-link.ts';
  import { quizRunner } from '../runner.ts';
  import { FAMILY_NAMES, LANGUAGE_NAMES } from '../names.ts';
  import Working from '../Working.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { Draft } from './draft.ts';

  interface Props {
    draft: Draft;
    head: Omit<VariedQuiz, 'items'>;
    locale: Locale;
    ongraded: (version: string) => void;
  }
  const { draft, head, locale, ongraded }: Props = $props();
  const text = $derived(messages('desk', locale));
  const runner = quizRunner();
  const COUNTS = Array.from({ length: MAX_VERSIONS }, (_, i) => i + 1);
  const stem = $derived(stemOf(draft.name));
  let language = $state(untrack(() => (typeof head.title === 'string' ? localeOf(head) : locale)));
  let family: Family | undefined = $state();
  let versions = $state(2);
  let conversions: readonly Conversion[] = $state.raw([]);

  async function build(mode: Mode): Promise<void> {
    const player = await fetch(siteAddress(PLAYER_FILE))
      .then((response) => response.json() as Promise<Player>)
      .catch(() => undefined);
    runner.failed = !player;
    const page = player && (await runner.run('build', draft.text, mode, player, language, family));
    conversions = [];
    if (!page) return;
    if (mode === 'graded') ongraded(head.version);
    download(`${stem}${mode === 'practice' ? '-practice' : ''}.html`, page);
  }

  async function exportAs(format: ExportFormat): Promise<void> {
    const options = { format, locale: language, family, versions };
    const loaded = await import('./export-text.ts')
      .then((script) => withMessages(script, options.locale))
      .catch(() => undefined);
    runner.failed = !loaded;
    const exported = loaded && (await runner.runHere(loaded.exportText(draft.text, options)));
    if (!exported) return;
    conversions = exported.conversions;
    const [first, second] = exported.files;
    if (!second) return download(stem + first.ending, first.contents);
    // A browser may block a second download from one click.
    const files = exported.files.map(({ ending, contents }) => [stem + ending, strToU8(`${contents}`)]);
    download(`${stem}-${format}.zip`, zipSync(Object.fromEntries(files)));
  }
</script>

<div class="options fs-wrap">
  <Select label={messages('player', locale).language} names={LANGUAGE_NAMES} bind:value={language} />
  {#if head.families.length > 1}
    <label class="fs-field">
      {messages('player', locale).isa}
      <select class="fs-select" bind:value={family}>
        <option value={undefined}>{text.eitherIsa}</option>
        {#each head.families as name (name)}<option value={name}>{FAMILY_NAMES[name]}</option>{/each}
      </select>
    </label>
  {/if}
  <Select label={text.versions} values={COUNTS} bind:value={versions} />
</div>
<ul class="choices">
  {#each ['graded', 'practice', 'moodle', 'qti', 'paper'] as const as what (what)}
    <li>
      <button
        type="button"
        onclick={() => (what === 'graded' || what === 'practice' ? build(what) : exportAs(what))}
      >
        <b>{text.outputs[what][0]}</b>
        <span>{text.outputs[what][1]}</span>
      </button>
    </li>
  {/each}
</ul>
<Working {runner} {locale} />
<div role="status">
  {#if conversions.length > 0}
    <div class="fs-notice">
      {#each conversions as { ids, change } (change)}<div>
          <b>{ids.join(', ')}</b>
          {describeChange(change, locale)}
        </div>{/each}
    </div>
  {/if}
</div>
<p>{text.keepFile(head.version)}</p>

<style>
  .options {
    gap: 0.4rem 1rem;
  }
</style>
