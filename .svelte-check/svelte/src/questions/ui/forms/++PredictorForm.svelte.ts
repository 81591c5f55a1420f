///<reference types="svelte" />
;
  import { hex } from '../../../../sim-core/isa/disassemble.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';
  import Grid from './Grid.svelte';
  import { moveInGrid } from './grid-keys.ts';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'predictor'> = $props();
  const { branches, ask, bits } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  /** An answer goes by branch, and the table has a column for each. */
  const watched = $derived(wrong.at(0)?.split(':').reverse().join(':'));
;
async () => {

 { svelteHTML.createElement("p", { "class":`help`,});text.predictorHelp(ask.includes('state') ? bits : 0); }
 { const $$_dirG0C = __sveltets_2_ensureComponent(Grid); new $$_dirG0C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"corner":text.branch,"columns":branches.length,watched,}});
  if(branches.some(({ address }) => address !== undefined)){
     { svelteHTML.createElement("tr", {});
       { svelteHTML.createElement("th", { "scope":`row`,});text.address; }
          for(let { address = 0 } of __sveltets_2_ensureArray(branches)){let i = 1;i; { svelteHTML.createElement("td", {}); { svelteHTML.createElement("code", {});hex(address, 2); } }}
     }
  }
   { svelteHTML.createElement("tr", {});
     { svelteHTML.createElement("th", { "scope":`row`,});text.outcome; }
        for(let { taken } of __sveltets_2_ensureArray(branches)){let i = 1;i; { svelteHTML.createElement("td", {}); { svelteHTML.createElement("b", {});taken ? 'T' : 'N'; } }}
   }
      for(let asked of __sveltets_2_ensureArray(ask)){let j = 1;asked;
     { svelteHTML.createElement("tr", {});
       { svelteHTML.createElement("th", { "scope":`row`,});text.asked[asked]; }
         for(let i of __sveltets_2_ensureArray(branches.keys())){i;
         { svelteHTML.createElement("td", {});
           { svelteHTML.createElement("input", {                ...PLAIN_INPUT,"class":`fs-input`,...__sveltets_2_empty({"data-at":`${j}:${i}`}),"aria-label":`${text.asked[asked]} ${i + 1}`,"aria-invalid":watched === `${j}:${i}`,"value":answer[i][j],"onkeydown":moveInGrid,"oninput":(event) => onanswer(answer.with(i, answer[i].with(j, event.currentTarget.value))),});}
         }
      }
     }
  }
 Grid}


};
return { props: {} as any as FormProps<'predictor'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const PredictorForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type PredictorForm__SvelteComponent_ = ReturnType<typeof PredictorForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default PredictorForm__SvelteComponent_;