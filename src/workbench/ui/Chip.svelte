<!-- @component Something that was added to a list, with a button that takes it out again. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';

  const { label, locale, onremove }: { label: string; locale: Locale; onremove: () => void } = $props();
</script>

<span>
  {label}
  <button type="button" aria-label={messages('workbench', locale).remove(label)} onclick={onremove}>×</button>
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    padding-inline-start: 0.6rem;
    border-radius: 1rem;
    background: var(--fs-sunken);
    font-size: 0.88rem;
    overflow-wrap: anywhere;
  }
  button {
    flex: none;
    width: 1.75rem;
    height: 1.75rem;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--fs-accent);
    font: 1.1rem/1 var(--fs-font);
    cursor: pointer;
  }
</style>
