///<reference types="svelte" />
;
  import { SHARES, type Shares } from './shares.ts';

;type $$ComponentProps =  { shares: Shares; scale: number; label?: string };function $$render() {


  const { shares, scale, label }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


 { svelteHTML.createElement("div", {       "role":`img`,"aria-label":label,"aria-hidden":!label,"title":label,});
     for(let share of __sveltets_2_ensureArray(SHARES)){share;
    if(shares[share]){ { svelteHTML.createElement("span", {  ...__sveltets_2_empty({"data-share":share}),});__sveltets_2_ensureType(String, Number, `${(100 * shares[share]) / scale} `); }}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Shares of the cycles, end to end. The whole width stands for `scale`. */
const Bar__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Bar__SvelteComponent_ = ReturnType<typeof Bar__SvelteComponent_>;
/*Ωignore_endΩ*/export default Bar__SvelteComponent_;