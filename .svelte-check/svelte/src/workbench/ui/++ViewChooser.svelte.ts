///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { VIEW_NAMES, type ViewName } from '../../notebook/views/registry.ts';
  import { type Arrangement, arrangementOf, ARRANGEMENTS, viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const views = $derived(viewsOf(bench.work.views));
  /** Only the machines beyond five stages have units to show. */
  const hasUnits = $derived(bench.run.record.window !== undefined);
  const offered = $derived(
    (Object.keys(ARRANGEMENTS) as Arrangement[]).filter((name) => name !== 'units' || hasUnits),
  );
  let choosing = $state(false);

  const toggle = (name: ViewName): void =>
    bench.arrange({ views: views.includes(name) ? views.filter((view) => view !== name) : [...views, name] });
;
async () => {


 { svelteHTML.createElement("div", {     "class":`tabs fs-screen-only`,"role":`group`,"aria-label":text.arrangement,});
     for(let name of __sveltets_2_ensureArray(offered)){name;
     { svelteHTML.createElement("button", {         "type":`button`,"class":`tab`,"aria-pressed":arrangementOf(views) === name,"onclick":() => bench.arrange({ views: ARRANGEMENTS[name] }),});
      text.arrangements[name];
     }
  }
   { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-expanded":choosing,"onclick":() => (choosing = !choosing),});
    text.chooseViews;
   }
 }
if(choosing){
   { svelteHTML.createElement("div", {     "class":`all fs-screen-only`,"role":`group`,"aria-label":text.chooseViews,});
       for(let name of __sveltets_2_ensureArray(VIEW_NAMES)){name;
       { svelteHTML.createElement("label", { "class":`fs-field`,});
         { svelteHTML.createElement("input", {      "type":`checkbox`,"checked":views.includes(name),"onchange":() => toggle(name),});}
        text.views[name];
       }
    }
     { svelteHTML.createElement("label", { "class":`fs-field wide`,});
       { svelteHTML.createElement("input", {       "type":`checkbox`,"checked":bench.work.wide,"onchange":() => bench.arrange({ wide: !bench.work.wide }),});}
      text.wide;
     }
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Chooses the views: a set that belongs together, or any of them. */
const ViewChooser__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ViewChooser__SvelteComponent_ = ReturnType<typeof ViewChooser__SvelteComponent_>;
/*Ωignore_endΩ*/export default ViewChooser__SvelteComponent_;