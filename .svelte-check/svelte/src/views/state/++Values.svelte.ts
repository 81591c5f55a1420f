///<reference types="svelte" />
;
  export interface NamedValue {
    readonly name: string;
    readonly aside: string;
    readonly value: string;
    readonly written: boolean;
    readonly lit: boolean;
  }
;;
;type $$ComponentProps =  { values: readonly NamedValue[]; width: string; written: string };function $$render() {

  const { values, width, written }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
;
async () => {




 { svelteHTML.createElement("dl", { });__sveltets_2_ensureType(String, Number, width);
     for(let entry of __sveltets_2_ensureArray(values)){entry.name;
     { svelteHTML.createElement("div", {  });entry.written;entry.lit && !entry.written;
       { svelteHTML.createElement("dt", {}); { svelteHTML.createElement("span", { "class":`fs-mono`,});entry.name; }  { svelteHTML.createElement("small", {});entry.aside; } }
       { svelteHTML.createElement("dd", { "class":`fs-mono`,});
        entry.value;if(entry.written){ { svelteHTML.createElement("span", { "class":`fs-unseen`,}); written; }}
       }
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Named values in as many columns as fit, with this cycle's writes marked. */
const Values__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Values__SvelteComponent_ = ReturnType<typeof Values__SvelteComponent_>;
/*Ωignore_endΩ*/export default Values__SvelteComponent_;