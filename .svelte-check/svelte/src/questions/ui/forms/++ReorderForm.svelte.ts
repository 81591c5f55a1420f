///<reference types="svelte" />
;
  import { flushSync } from 'svelte';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { describeRule } from '../../../messages/answering/setup-text.ts';
  import type { FormProps } from './form.ts';
  import LineText from './LineText.svelte';
function $$render() {


  const { task, isa, locale, answer, wrong, onanswer }: FormProps<'reorder'> = $props();
  const { lines, first, count } = $derived(task);
  const text = $derived(answeringMessages[locale]);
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
;
async () => {

 { svelteHTML.createElement("p", {  "class":`help`,...__sveltets_2_empty({"data-rule":true}),});describeRule(task, isa, locale); }
 { svelteHTML.createElement("p", { "class":`help fs-screen-only`,});text.reorderHelp; }
 { svelteHTML.createElement("ol", { "class":`rows`,});
      for(let index of __sveltets_2_ensureArray(order)){let place = 1;index;
    const movable = answer.includes(index);
     { svelteHTML.createElement("li", {             "class":`row`,"draggable":movable,"ondragstart":() => (dragged = index),"ondragover":(event) => movable && event.preventDefault(),"ondrop":(event) => drop(event, place),});movable;wrong.includes(`${index}`);
       { svelteHTML.createElement("span", { "class":`number`,});index + 1; }
       { const $$_txeTeniL2C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL2C({ target: __sveltets_2_any(), props: {    "line":lines[index],"label":lines[place].label ?? '',}});}
         for(let by of __sveltets_2_ensureArray((movable ? [-1, 1] : []))){by;
         { svelteHTML.createElement("button", {           "type":`button`,"class":`fs-button quiet`,"aria-label":(by < 0 ? text.moveUp : text.moveDown)(index + 1, lines[index].text),"aria-disabled":place + by < first || place + by >= first + count,"onclick":(event) => step(event.currentTarget, index, by),});
          by < 0 ? '↑' : '↓';
         }
      }
     }
  }
 }
 { svelteHTML.createElement("span", {   "class":`fs-unseen`,"aria-live":`polite`,});announcement; }


};
return { props: {} as any as FormProps<'reorder'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const ReorderForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ReorderForm__SvelteComponent_ = ReturnType<typeof ReorderForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default ReorderForm__SvelteComponent_;