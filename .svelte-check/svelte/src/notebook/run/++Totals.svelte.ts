///<reference types="svelte" />
;
  import { LOSS_KINDS } from '../../../sim-core/records/result.ts';
  import { cellMessages } from '../../messages/cell/index.ts';
  import { describeLosses, explainMessages } from '../../messages/explain/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { accountOf } from './account.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { SharedRun, ViewProps } from '../../views/view.ts';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const text = $derived(cellMessages[locale]);
  const { cycles, instructions } = $derived(run.result);
  const account = $derived(accountOf(run.result));
  const losses = $derived(lossesOf(run, locale));

  /** A short run's losses are told from its records, and a long one's from the totals of its lines. */
  function lossesOf(run: SharedRun, locale: Locale): { count: number; sentence: string; cycle?: number }[] {
    if (run.window.length === run.result.cycles) {
      const told = describeLosses(run.window, run.program.isa, locale);
      return told.map(({ count, sentence, cause }) => ({ count, sentence, cycle: cause.cycle }));
    }
    return run.result.lines.flatMap((line) =>
      LOSS_KINDS.filter((kind) => line.lost[kind] > 0).map((kind) => ({
        count: line.lost[kind],
        sentence: text.lostAt(explainMessages[locale].losses[kind], line.text, line.line),
      })),
    );
  }
;
async () => {


 { svelteHTML.createElement("p", {   "class":`sum`,...__sveltets_2_empty({"data-totals":true}),...__sveltets_2_empty({"data-cycles":cycles}),});
   { svelteHTML.createElement("strong", {});explainMessages[locale].cycles(cycles); }
   { svelteHTML.createElement("span", {});
    account ? text.sum(account) : text.forInstructions(instructions);
   }
  if(instructions > 0){ { svelteHTML.createElement("span", { "class":`cpi`,}); (cycles / instructions).toFixed(2); }}
 }
if(losses.length > 0){
   { svelteHTML.createElement("details", {});
     { svelteHTML.createElement("summary", {});text.whereLost; }
     { svelteHTML.createElement("ul", {});
          for(let { count, sentence, cycle } of __sveltets_2_ensureArray(losses)){let i = 1;i;
         { svelteHTML.createElement("li", {});
           { svelteHTML.createElement("b", {});explainMessages[locale].cycles(count); }
           { svelteHTML.createElement("span", {});
             { const $$_ecnetneS4C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS4C({ target: __sveltets_2_any(), props: {  "text":sentence,}});}
            if(cycle){
               { svelteHTML.createElement("button", {   "type":`button`,"onclick":() => run.goTo(cycle),});text.seeCycle(cycle); }
            }
           }
         }
      }
     }
   }
}else{
   { svelteHTML.createElement("p", { "class":`none`,});text.noneLost; }
}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A run's cycles as a sum, and where each lost one went. */
const Totals__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Totals__SvelteComponent_ = ReturnType<typeof Totals__SvelteComponent_>;
/*Ωignore_endΩ*/export default Totals__SvelteComponent_;