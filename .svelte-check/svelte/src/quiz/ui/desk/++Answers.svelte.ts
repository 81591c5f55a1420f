///<reference types="svelte" />
;
  import { kindOf } from '../../../questions/all-kinds.ts';
  import { Exercise } from '../../../questions/exercise.ts';
  import { exerciseMessages } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import WorkedSolution from '../../../questions/ui/WorkedSolution.svelte';
  import type { Checked } from '../jobs.ts';

;type $$ComponentProps =  { checked: Checked; locale: Locale; ongoto: (line: number) => void };function $$render() {


  const { checked, locale, ongoto }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const text = $derived(deskMessages[locale]);
  const SIGNS = { verified: '✓', unverified: '?', failed: '✗' };
  const [MAX_BARS, LONGEST_LABEL] = [12, 24];
  let opened: string | undefined = $state();
;
async () => {


 { svelteHTML.createElement("ol", {});
      for(let { id, kind, line, status, undecided, variants, spread } of __sveltets_2_ensureArray(checked.items)){let i = 1;id;
    const previewed = checked.preview[i];
     { svelteHTML.createElement("li", { ...__sveltets_2_empty({"data-item":id}),});
       { svelteHTML.createElement("div", { "class":`head`,});
         { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"title":text.line(line),"onclick":() => ongoto(line),});
          id;
         }
         { svelteHTML.createElement("span", { "class":`kind`,});exerciseMessages[locale].kinds[kind]; }
         { svelteHTML.createElement("b", { "class":status,});SIGNS[status]; text.statuses[status]; }
       }
      if(status === 'unverified'){ { svelteHTML.createElement("p", {});undecided ? text.undecided : text.unverified; }}
      if(kind === 'program'){
        
      } else if (variants === 1 && spread.length === 1){
         { svelteHTML.createElement("p", {});text.answer;  { svelteHTML.createElement("code", {});spread[0].answer; } }
      } else if (status !== 'failed'){
         { svelteHTML.createElement("p", {});text.spread(variants, spread.length, spread[0].variants); }
        if(spread.every(({ answer }) => answer.length <= LONGEST_LABEL)){
           { svelteHTML.createElement("ul", {});
               for(let { answer, variants: count } of __sveltets_2_ensureArray((spread.slice(0, MAX_BARS)))){answer; { svelteHTML.createElement("li", {});
                 { svelteHTML.createElement("code", {});answer; } count;
               }}
            if(spread.length > MAX_BARS){ { svelteHTML.createElement("li", {});  }}
           }
        }
      }
      if(previewed){
        const { question, variant } = previewed;
         { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-expanded":opened === id,"onclick":() => (opened = opened === id ? undefined : id),});
          variants > 1 ? text.derivationOf(variant + 1) : text.derivation;
         }
        if(opened === id){
           { const $$_noituloSdekroW2C = __sveltets_2_ensureComponent(WorkedSolution); new $$_noituloSdekroW2C({ target: __sveltets_2_any(), props: {      "solution":new Exercise(kindOf(kind), question).explain(),"isa":question.isa,locale,}});}
        }
      }
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What verification found for each question, and the derivation of one student's answer. */
const Answers__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Answers__SvelteComponent_ = ReturnType<typeof Answers__SvelteComponent_>;
/*Ωignore_endΩ*/export default Answers__SvelteComponent_;