///<reference types="svelte" />
;
  import { stateMessages } from '../../messages/views/state/index.ts';
  import type { ViewProps } from '../view.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const words = $derived(stateMessages[locale]);

  const SHOWN = 20_000;
  const MAX_LINES = 12;
  const COLUMNS = 36;

  /** Room for all that the run will print, so that the frame keeps its size. */
  const lines = $derived(
    run.result.output
      .slice(0, SHOWN)
      .split('\n', MAX_LINES)
      .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / COLUMNS)), 0),
  );
  const omitted = $derived(Math.max(0, run.state.output.length - SHOWN));
  const output = $derived(run.state.output.slice(omitted));
  const printed = $derived(
    run.record.events.reduce((sum, event) => sum + (event.type === 'output' ? event.text.length : 0), 0),
  );
  const split = $derived(Math.max(0, output.length - printed));

  let screen: HTMLElement;
  $effect(() => {
    if (output) screen.scrollTop = screen.scrollHeight;
  });
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`console`,"title":words.console,}});
  
   { const $$_div1 = svelteHTML.createElement("div", {           "class":`screen fs-mono`,"role":`group`,"aria-label":words.output,"tabindex":0,});__sveltets_2_ensureType(String, Number, `${Math.min(lines, MAX_LINES) * 1.4} `);screen = $$_div1;
    if(omitted > 0){ { svelteHTML.createElement("p", { "class":`fs-note`,});words.omitted(decimal(omitted)); }}
    if(output){ { svelteHTML.createElement("samp", {});
        output.slice(0, split);if(printed > 0){ { svelteHTML.createElement("mark", {});output.slice(split); }}
       }
    }else{ { svelteHTML.createElement("p", { "class":`fs-note`,});words.nothingYet; }}
   }
  if(run.setup.input){
     { svelteHTML.createElement("p", { "class":`fs-note input`,});
      words.input;  { svelteHTML.createElement("code", {});run.setup.input.slice(0, 400).replaceAll('\n', ' ↵ '); }
     }
  }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What the program has printed up to the cursor, with this cycle's part marked. */
const Console__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Console__SvelteComponent_ = ReturnType<typeof Console__SvelteComponent_>;
/*Ωignore_endΩ*/export default Console__SvelteComponent_;