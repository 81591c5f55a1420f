<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { MAX_ID_LENGTH } from '../../../quiz/student.ts';
  import { PLAIN_INPUT } from '../../../questions/answers/ui/form.ts';
  import type { Failure } from '../connection.ts';

  interface Props {
    locale: Locale;
    code?: string;
    name?: string;
    onjoin: (code: string, name: string) => Promise<Failure | undefined>;
  }
  let { locale, code = '', name = '', onjoin }: Props = $props();
  const { phone: text, refusals } = $derived(messages('classroom', locale));
  const id = $props.id();

  let failure: Failure | undefined = $state.raw();
  let busy = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    [busy, failure] = [true, undefined];
    failure = await onjoin(code, name);
    busy = false;
  }
</script>

<form class="fs-stack" {onsubmit}>
  <label class="fs-stack">
    {text.code}
    <input
      {...PLAIN_INPUT}
      class="fs-input code"
      autocapitalize="characters"
      maxlength="16"
      required
      bind:value={code}
    />
  </label>
  <label class="fs-stack">
    {text.name}
    <input
      {...PLAIN_INPUT}
      class="fs-input"
      maxlength={MAX_ID_LENGTH}
      aria-describedby={id}
      required
      bind:value={name}
    />
  </label>
  <p {id} class="help">{text.nameHelp}</p>
  {#if failure}<p class="fs-notice bad" role="alert">{refusals[failure.refused]}</p>{/if}
  {#if failure?.ticket}<p class="ticket">{text.ticket} <b data-ticket>{failure.ticket}</b></p>{/if}
  <button class="fs-button primary" aria-disabled={busy}>{text.join}</button>
</form>

<style>
  form {
    gap: 1rem;
  }
  label {
    gap: 0.25rem;
    font-weight: 600;
  }
  input,
  button {
    min-height: 3rem;
    font-size: 1.15rem;
  }
  .code {
    font-family: var(--fs-mono);
    letter-spacing: 0.15em;
    text-transform: uppercase;
  }
  .ticket b {
    display: block;
    font: 700 2rem/1.3 var(--fs-mono);
    letter-spacing: 0.1em;
  }
  .help {
    margin-top: -0.6rem;
    color: var(--fs-muted);
    font-size: 0.9rem;
  }
</style>
