///<reference types="svelte" />
;
  import type { DependenceMark } from '../../shown.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import type { FormProps } from './form.ts';
  import LineText from './LineText.svelte';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'dependences'> = $props();
  const { lines, kinds, hazards } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  let marks: HTMLElement;
  let adder: HTMLElement;

  const change = (i: number, part: Partial<DependenceMark>): void =>
    onanswer(answer.with(i, { ...answer[i], ...part }));

  function add(): void {
    onanswer([...answer, { kind: kinds[0], from: 0, to: 1 }]);
    requestAnimationFrame(() => marks.lastElementChild?.querySelector('select')?.focus());
  }

  function remove(i: number): void {
    onanswer(answer.toSpliced(i, 1));
    adder.focus();
  }
;
async () => {

 { svelteHTML.createElement("p", {  "class":`help`,...__sveltets_2_empty({"data-rule":true}),});text.directOnly; hazards ? text.hazardRule[hazards] : ''; }
 { svelteHTML.createElement("div", { "class":`both`,});
   { svelteHTML.createElement("ol", { "class":`rows`,});
        for(let line of __sveltets_2_ensureArray(lines)){let i = 1;i;
       { svelteHTML.createElement("li", { "class":`row`,}); { svelteHTML.createElement("span", { "class":`number`,});i + 1; } { const $$_txeTeniL3C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL3C({ target: __sveltets_2_any(), props: { line,}});} }
    }
   }
   { svelteHTML.createElement("div", {});
     { const $$_ul2 = svelteHTML.createElement("ul", {  "class":`rows`,});marks = $$_ul2;
          for(let mark of __sveltets_2_ensureArray(answer)){let i = 1;i;
         { svelteHTML.createElement("li", { "class":`row mark`,});
             for(let end of __sveltets_2_ensureArray((['from', 'to'] as const))){end;
             { svelteHTML.createElement("select", {           "class":`fs-select`,"aria-label":text.ends[end](i + 1),"aria-invalid":wrong.includes(`${i}`),"value":mark[end],"onchange":(event) => change(i, { [end]: Number(event.currentTarget.value) }),});
                 for(let n of __sveltets_2_ensureArray(lines.keys())){n; { svelteHTML.createElement("option", { "value":n,});n + 1; }}
             }
            if(end === 'from'){ { svelteHTML.createElement("span", { "aria-hidden":`true`,});  }}
          }
          if(kinds.length > 1){
             { svelteHTML.createElement("select", {         "class":`fs-select`,"aria-label":text.ends.kind(i + 1),"value":mark.kind,"onchange":(event) => change(i, { kind: kinds[event.currentTarget.selectedIndex] }),});
                 for(let kind of __sveltets_2_ensureArray(kinds)){kind; { svelteHTML.createElement("option", { "value":kind,});kind; }}
             }
          }else{
             { svelteHTML.createElement("span", {});mark.kind; }
          }
          if(hazards){
             { svelteHTML.createElement("label", { "class":`fs-field`,});
               { svelteHTML.createElement("input", {       "type":`checkbox`,"checked":mark.hazard,"onchange":(event) => change(i, { hazard: event.currentTarget.checked }),});}
              text.hazard[hazards];
             }
          }
           { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-label":text.removeMark(i + 1),"onclick":() => remove(i),});
            
           }
         }
      }
     }
     { const $$_button2 = svelteHTML.createElement("button", {      "type":`button`,"class":`fs-button`,"onclick":add,});adder = $$_button2;text.addMark; }
   }
 }


};
return { props: {} as any as FormProps<'dependences'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const DependencesForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DependencesForm__SvelteComponent_ = ReturnType<typeof DependencesForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default DependencesForm__SvelteComponent_;