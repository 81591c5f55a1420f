<script lang="ts">
  import { flushSync } from 'svelte';
  import { messages } from '../../../../locales/index.ts';
  import { describeRule } from '../../../answers/setup-text.ts';
  import type { FormProps } from '../../../answers/ui/form.ts';
  import LineText from '../../../answers/ui/LineText.svelte';
  import type { Answer, Task } from '../schema.ts';

  const { task, isa, locale, answer, wrong, onanswer }: FormProps<Task, Answer> = $props();
  const { lines, first, count } = $derived(task);
  const text = $derived(messages('kinds', locale).reorder);
  const order = $derived([...lines.keys()].toSpliced(first, count, ...answer));
  let dragged: number | undefined;
  let announcement = $state('');

  function move(index: number, to: number): void {
    if (to < 0 || to >= count) return;
    onanswer(answer.filter((other) => other !== index).toSpliced(to, 0, index));
    announcement = text.moved(lines[index].text, first + to + 1);
  }

  /** Moving an element takes the focus from it, so the button is given it again. */
  function step(button: HTMLElement, index: number, by: number): void {
    flushSync(() => move(index, answer.indexOf(index) + by));
    button.focus();
  }

  function drop(event: DragEvent, place: number): void {
    event.preventDefault();
    if (dragged !== undefined) move(dragged, place - first);
    dragged = undefined;
  }
</script>

<p class="help" data-rule>{describeRule(text.rule, task, isa, locale)}</p>
<p class="help fs-screen-only">{text.help}</p>
<ol class="rows">
  {#each order as index, place (index)}
    {@const movable = answer.includes(index)}
    <li
      class="row"
      class:movable
      class:wrong={wrong.includes(`${index}`)}
      draggable={movable}
      ondragstart={() => (dragged = index)}
      ondragover={(event) => movable && event.preventDefault()}
      ondrop={(event) => drop(event, place)}
    >
      <span class="number">{index + 1}</span>
      <LineText line={lines[index]} label={lines[place].label ?? ''} />
      {#each movable ? [-1, 1] : [] as by (by)}
        <button
          type="button"
          class="fs-button quiet"
          aria-label={(by < 0 ? text.moveUp : text.moveDown)(index + 1, lines[index].text)}
          aria-disabled={place + by < first || place + by >= first + count}
          onclick={(event) => step(event.currentTarget, index, by)}
        >
          {by < 0 ? '↑' : '↓'}
        </button>
      {/each}
    </li>
  {/each}
</ol>
<span class="fs-unseen" aria-live="polite">{announcement}</span>

<style>
  .rows .row {
    gap: 0.3rem 0.5rem;
    max-width: 28rem;
    border: 1px solid transparent;
  }
  .rows .movable {
    margin-block: 2px;
    border-color: var(--fs-line);
    background: var(--fs-surface);
    cursor: grab;
  }
</style>
