///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import type { Bench } from './bench.svelte.ts';
  import Chip from './Chip.svelte';
  import Fold from './Fold.svelte';
  import './row.css';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const breakpoints = $derived(bench.work.breakpoints ?? []);

  function add(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const [file, line] = [bench.file, Number(new FormData(event.currentTarget).get('line'))];
    if (!breakpoints.some((point) => point.file === file && point.line === line))
      bench.toggleBreakpoint({ file, line });
    event.currentTarget.reset();
  }
;
async () => {


 { const $$_dloF0C = __sveltets_2_ensureComponent(Fold); new $$_dloF0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"title":text.breakpoints,"note":breakpoints.length > 0 ? `${breakpoints.length}` : undefined,}});
   { svelteHTML.createElement("p", {});text.breakpointHelp; }
   { svelteHTML.createElement("form", {   "class":`fs-row`,"onsubmit":add,});
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.onLine;
       { svelteHTML.createElement("input", {            "type":`number`,"class":`fs-input`,"name":`line`,"required":true,"min":`1`,"max":bench.textOf(bench.file).split('\n').length,});}
     }
     { svelteHTML.createElement("button", { "class":`fs-button`,});text.addBreakpoint; }
   }
   { svelteHTML.createElement("div", { "class":`fs-row`,});
        for(let point of __sveltets_2_ensureArray(breakpoints)){let i = 1;i;
       { const $$_pihC2C = __sveltets_2_ensureComponent(Chip); new $$_pihC2C({ target: __sveltets_2_any(), props: {     "label":`${point.file}:${point.line}`,locale,"onremove":() => bench.toggleBreakpoint(point),}});}
    }
   }
 Fold}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The breakpoints as a list, which is also the way to set one without a mouse or F9. */
const BreakpointList__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type BreakpointList__SvelteComponent_ = ReturnType<typeof BreakpointList__SvelteComponent_>;
/*Ωignore_endΩ*/export default BreakpointList__SvelteComponent_;