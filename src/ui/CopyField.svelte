<!-- @component Text to take away, with a button that copies it. It works on plain HTTP too. -->
<script lang="ts">
  import { type Locale, messages } from '../locales/index.ts';

  interface Props {
    label: string;
    action: string;
    value: string;
    locale: Locale;
  }
  const { label, action, value, locale }: Props = $props();
  const text = $derived(messages('share', locale));

  let field: HTMLInputElement;
  let outcome: 'copied' | 'notCopied' | undefined = $state();

  async function copy(): Promise<void> {
    field.select();
    try {
      await navigator.clipboard.writeText(value);
      outcome = 'copied';
    } catch {
      // Outside a secure context there is no `navigator.clipboard`.
      const older: { execCommand(name: string): boolean } = document;
      outcome = older.execCommand('copy') ? 'copied' : 'notCopied';
    }
  }
</script>

<div>
  <input
    bind:this={field}
    class="fs-input"
    readonly
    aria-label={label}
    {value}
    onfocus={() => field.select()}
  />
  <button type="button" class="fs-button" onclick={copy}>{action}</button>
  <span role="status">{outcome && text[outcome]}</span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.15rem 0.5rem;
  }
  input {
    background: var(--fs-sunken);
    font: 0.82rem var(--fs-mono);
  }
  span {
    grid-column: span 2;
    min-height: 1.3em;
    color: var(--fs-muted);
    font-size: 0.88rem;
  }
</style>
