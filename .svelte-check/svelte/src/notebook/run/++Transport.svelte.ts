///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import { cellMessages } from '../../messages/cell/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { isPipelined } from './account.ts';
  import type { RunStore } from './run-store.svelte.ts';
;

  interface Props {
    run: RunStore;
    locale: Locale;
    /** The keys work while the focus is in this element, outside its fields. */
    scope?: HTMLElement;
    /** Plays round and round until the reader takes over, unless they prefer no motion. */
    autoplay?: boolean;
  };function $$render() {
 const button/*Ωignore_positionΩ*/ = (icon: keyof typeof ICONS, key: string, onclick: () => void, spent = false)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("button", {                "type":`button`,"class":`fs-button quiet icon`,"aria-label":text[icon],"title":`${text[icon]} (${key})`,"aria-keyshortcuts":key,"aria-disabled":spent,...__sveltets_2_empty({"data-play":key === 'P' ? '' : undefined}),onclick,});
     { svelteHTML.createElement("svg", {   "viewBox":`0 0 16 16`,"aria-hidden":`true`,}); { svelteHTML.createElement("path", {  "d":ICONS[icon],});} }
   }
};return __sveltets_2_any(0)};

  const { run, locale, scope, autoplay = false }: Props = $props();
  const text = $derived(cellMessages[locale]);

  /** Cycles a second. */
  const SPEEDS = [0.5, 1, 2, 5, 20, 200];
  const MAX_FRAMES = 20;
  const ICONS = {
    back: 'M3 3h2v10H3zM13 3v10L6 8z',
    step: 'M11 3h2v10h-2zM3 3v10l7-5z',
    play: 'M4 2.5v11L13.5 8z',
    pause: 'M3.5 3h3v10h-3zM9.5 3h3v10h-3z',
  };

  let mode: 'paused' | 'playing' | 'looping' = $state('paused');
  let speed = $state(1);
  /** The record from which a search found no hazard. */
  let lastHazard: unknown = $state.raw();
  const atEnd = $derived(run.cycle === run.result.cycles);

  function step(cycles: number): void {
    mode = 'paused';
    run.step(cycles);
  }

  function togglePlay(): void {
    if (mode === 'paused' && atEnd) run.goTo(1);
    mode = mode === 'paused' ? 'playing' : 'paused';
  }

  function nextHazard(): void {
    if (!isPipelined(run.machine)) return;
    mode = 'paused';
    run.goToHazard(run.cycle, (found) => (lastHazard = found ? undefined : run.record));
  }

  $effect(() => {
    if (mode === 'paused') return;
    const frames = Math.min(speed, MAX_FRAMES);
    const timer = setInterval(() => {
      if (atEnd && mode === 'looping') return run.goTo(1);
      run.step(speed / frames);
      if (atEnd && mode === 'playing') mode = 'paused';
    }, 1000 / frames);
    return () => clearInterval(timer);
  });

  const [back, forward] = [(): void => step(-1), (): void => step(1)];
  const LETTERS: Partial<Record<string, () => void>> = { b: back, n: forward, p: togglePlay, h: nextHazard };
  const ARROWS: Partial<Record<string, () => void>> = { ArrowLeft: back, ArrowRight: forward };

  function onkey(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest('input:not([type=range]), select, textarea, [contenteditable]')) return;
    const action = LETTERS[event.key.toLowerCase()] ?? (target.closest('button') && ARROWS[event.key]);
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** A reader who touches a figure that plays by itself wants it to hold still. */
  function takeOver({ target }: Event): void {
    if (mode === 'looping' && !(target as Element).closest('[data-play]')) mode = 'paused';
  }

  $effect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    scope?.addEventListener('keydown', onkey, { signal });
    scope?.addEventListener('focusin', takeOver, { signal });
    return () => listening.abort();
  });

  onMount(() => {
    if (autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches) mode = 'looping';
  });
;
async () => {




 { svelteHTML.createElement("div", {     "class":`transport`,"role":`group`,"aria-label":text.transport,});
   { svelteHTML.createElement("div", { "class":`buttons`,});
    ;__sveltets_2_ensureSnippet(button('back', 'B', back, run.cycle === 1));
    ;__sveltets_2_ensureSnippet(button(mode === 'paused' ? 'play' : 'pause', 'P', togglePlay));
    ;__sveltets_2_ensureSnippet(button('step', 'N', forward, atEnd));
   }
   { svelteHTML.createElement("input", {                 "type":`range`,"class":`fs-screen-only`,"min":`1`,"max":run.result.cycles,"value":run.cycle,"aria-label":text.cycle,"aria-valuetext":text.position(run.cycle, run.result.cycles),"oninput":({ currentTarget }) => {
      mode = 'paused';
      run.goTo(currentTarget.valueAsNumber);
    },});}
   { svelteHTML.createElement("span", { "class":`position`,});
     { svelteHTML.createElement("span", {});text.position(run.cycle, run.result.cycles); }
     { svelteHTML.createElement("span", {   "class":`widest`,"aria-hidden":`true`,});text.position(run.result.cycles, run.result.cycles); }
   }
   { svelteHTML.createElement("div", { "class":`extras fs-screen-only`,});
    if(isPipelined(run.machine)){
       { svelteHTML.createElement("button", {             "type":`button`,"class":`fs-button quiet`,"title":`${text.nextHazard} (H)`,"aria-keyshortcuts":`H`,"aria-live":`polite`,"onclick":nextHazard,});
        lastHazard === run.record ? text.noHazard : text.nextHazard;
       }}
     { svelteHTML.createElement("select", {     "class":`fs-select`,"aria-label":text.speed,"bind:value":speed,});/*Ωignore_startΩ*/() => speed = __sveltets_2_any(null);/*Ωignore_endΩ*/
         for(let value of __sveltets_2_ensureArray(SPEEDS)){value; { svelteHTML.createElement("option", {value,});text.perSecond(value); }}
     }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Moves a run's cursor: step, play, scrub and next hazard. */
const Transport__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Transport__SvelteComponent_ = ReturnType<typeof Transport__SvelteComponent_>;
/*Ωignore_endΩ*/export default Transport__SvelteComponent_;