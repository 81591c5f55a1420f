import { type ComponentProps, flushSync, hydrate } from 'svelte';
import KeptExercise from './KeptExercise.svelte';

type Field = HTMLInputElement | HTMLSelectElement;

const isTicked = (field: Field): boolean => field instanceof HTMLInputElement && field.checked;
const isChanged = (field: Field): boolean =>
  field instanceof HTMLInputElement
    ? field.checked !== field.defaultChecked || (field.type === 'text' && field.value !== field.defaultValue)
    : field.selectedIndex > 0 && !field.selectedOptions[0].defaultSelected;

/** Takes over an exercise that the build has drawn. What the reader has entered in the meantime is entered again. */
export function hydrateExercise(target: Element): void {
  const props = JSON.parse(target.getAttribute('data-exercise') ?? '') as ComponentProps<typeof KeptExercise>;
  const entered = [...target.querySelectorAll<Field>('input, select')]
    .filter(isChanged)
    .map((field) => ({ field, value: field.value, checked: isTicked(field) }));
  hydrate(KeptExercise, { target, props });
  flushSync();
  for (const { field, ...state } of entered) {
    Object.assign(field, field instanceof HTMLInputElement ? state : { value: state.value });
    field.dispatchEvent(new Event(field.type === 'text' ? 'input' : 'change', { bubbles: true }));
    flushSync();
  }
  target.setAttribute('data-ready', '');
}
