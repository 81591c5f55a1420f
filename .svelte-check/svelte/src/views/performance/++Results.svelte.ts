///<reference types="svelte" />
;
;type $$ComponentProps =  { results: readonly (readonly [name: string, value: string, unit: string])[] };function $$render() {

  const { results }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
;
async () => {


 { svelteHTML.createElement("dl", {});
     for(let [name, value, unit] of __sveltets_2_ensureArray(results)){name;
     { svelteHTML.createElement("div", {});
       { svelteHTML.createElement("dt", { "class":`fs-note`,});name; }
       { svelteHTML.createElement("dd", {}); { svelteHTML.createElement("b", {});value; } unit; }
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A figure's answers in large type. The last is the one that it is about. */
const Results__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Results__SvelteComponent_ = ReturnType<typeof Results__SvelteComponent_>;
/*Ωignore_endΩ*/export default Results__SvelteComponent_;