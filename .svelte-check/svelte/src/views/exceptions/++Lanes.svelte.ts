///<reference types="svelte" />
;
  import { exceptionsMessages } from '../../messages/views/exceptions/index.ts';
  import type { ViewProps } from '../view.ts';
  import { type Episode, type Stretch, tagOf } from './episodes.ts';

;type $$ComponentProps =  ViewProps & { episodes: readonly Episode[]; stretches: readonly Stretch[] };function $$render() {


  const {
    run,
    locale,
    episodes,
    stretches,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(exceptionsMessages[locale]);
  const MAX_LEVELS = 3;

  const first = $derived(run.window[0].cycle);
  const count = $derived(run.window.length);
  const deepest = $derived(Math.min(MAX_LEVELS, Math.max(1, ...stretches.map(({ level }) => level))));
  const levels = $derived(run.machine.nesting ? MAX_LEVELS : deepest);
  const at = (cycle: number): string => `${(100 * (cycle - first)) / count}%`;
  const span = (cycles: number): string => `${(100 * cycles) / count}%`;

  /** The window of a long run moves with the cursor, so its rows must not depend on what is in it. */
  const moves = $derived(count < run.result.cycles);
  const maxRows = $derived(moves && run.machine.platform !== 'lab' ? 1 : 3);
  /** Requests that overlap in time each get a row. */
  const waits = $derived.by(() => {
    const ends: number[] = [];
    return episodes.map((episode) => {
      const from = episode.noted?.cycle ?? episode.taken?.cycle ?? first;
      const to = episode.taken?.cycle ?? (episode.line ? first + count - 1 : from);
      const free = ends.findIndex((end) => end + count / 12 < from);
      const row = Math.min(free < 0 ? ends.length : free, maxRows - 1);
      ends[row] = to;
      return { episode, from, to, row };
    });
  });
  const rows = $derived(moves ? maxRows : Math.max(0, ...waits.map(({ row }) => row)) + 1);
  const ticks = $derived.by(() => {
    const step =
      [1, 2, 5, 10, 20, 50, 100].find((candidate) => count / candidate <= (first > 999 ? 4 : 10)) ?? 200;
    return run.window.map(({ cycle }) => cycle).filter((cycle) => cycle % step === 0);
  });

  function seek({ clientX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    run.goTo(first + Math.floor(((clientX - left) / width) * count));
  }
;
async () => {


 { svelteHTML.createElement("div", {     "class":`lanes`,"aria-hidden":`true`,});__sveltets_2_ensureType(String, Number, `${rows * 1.25 + 0.3} `);__sveltets_2_ensureType(String, Number, levels + 1);
   { svelteHTML.createElement("div", { "class":`names`,});
       for(let $$each_item of __sveltets_2_ensureArray({ length: levels })){$$each_item;let i = 1;i; { svelteHTML.createElement("span", {});words.level(levels - i, levels); }}
     { svelteHTML.createElement("span", {});words.program; }
     { svelteHTML.createElement("span", {});words.cycle; }
   }
  
   { svelteHTML.createElement("div", {   "class":`plot`,"onclick":seek,});
        for(let { episode, from, to, row } of __sveltets_2_ensureArray(waits)){let i = 1;i;
       { svelteHTML.createElement("span", {        "class":`wait`,});!episode.taken;episode.taken?.cycle === from;__sveltets_2_ensureType(String, Number, at(from + 0.5));__sveltets_2_ensureType(String, Number, span(to - from));__sveltets_2_ensureType(String, Number, `${row * 1.25} `);
         { svelteHTML.createElement("b", {});tagOf(episode, episodes, run.machine.platform); }
       }
    }
        for(let { first: from, last, level, episode } of __sveltets_2_ensureArray(stretches)){let i = 1;i;
       { svelteHTML.createElement("span", {       "class":`stretch`,});level > 0;__sveltets_2_ensureType(String, Number, at(from));__sveltets_2_ensureType(String, Number, span(last - from + 1));__sveltets_2_ensureType(String, Number, Math.min(level, levels));
         { svelteHTML.createElement("span", {});episode ? tagOf(episode, episodes, run.machine.platform) : ''; }
       }
    }
       for(let cycle of __sveltets_2_ensureArray(ticks)){cycle; { svelteHTML.createElement("span", {  "class":`tick`,});__sveltets_2_ensureType(String, Number, at(cycle + 0.5));cycle; }}
     { svelteHTML.createElement("span", {  "class":`cursor`,});__sveltets_2_ensureType(String, Number, at(run.cycle + 0.5)); }
   }
 }
 { svelteHTML.createElement("ul", {   "class":`fs-note`,"aria-hidden":`true`,});
   { svelteHTML.createElement("li", {}); { svelteHTML.createElement("span", { "class":`sample`,}); { svelteHTML.createElement("span", { "class":`wait open`,}); } }words.key.noted; }
   { svelteHTML.createElement("li", {}); { svelteHTML.createElement("span", { "class":`sample`,}); { svelteHTML.createElement("span", { "class":`wait taken`,}); } }words.key.taken; }
   { svelteHTML.createElement("li", {}); { svelteHTML.createElement("span", { "class":`sample handler`,}); }words.key.handler; }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The levels of a run over time, with each request's wait above them. The table says the same in words. */
const Lanes__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Lanes__SvelteComponent_ = ReturnType<typeof Lanes__SvelteComponent_>;
/*Ωignore_endΩ*/export default Lanes__SvelteComponent_;