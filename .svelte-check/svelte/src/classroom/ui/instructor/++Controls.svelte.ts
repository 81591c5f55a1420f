///<reference types="svelte" />
;
  import type { InstructorView, Order, Phase } from '../../protocol.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import type { InstructorClient } from './instructor.svelte.ts';
  import { questionLabel } from './labels.ts';

;type $$ComponentProps =  { client: InstructorClient; view: InstructorView; locale: Locale; onact: () => void };function $$render() {


  const {
    client,
    view,
    locale,
    onact,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { desk: text, asking } = $derived(classroomMessages[locale]);
  const { round, rounds, questions } = $derived(view);
  /** A button changes its meaning once it is pressed, so the second half of a double click must do nothing. */
  const isRepeat = (event: MouseEvent): boolean => event.detail > 1;

  const asked = (id: string): boolean => rounds.some(({ question }) => question === id);
  const suggested = $derived.by(() => {
    const after = questions.findIndex(({ id }) => id === rounds.at(-1)?.question) + 1;
    return ([...questions.slice(after), ...questions].find(({ id }) => !asked(id)) ?? questions[0]).id;
  });
  let next = $derived(suggested);

  const ask = (question: string): Order => ({ action: 'ask', question, round: rounds.length + 1 });
  const steps = $derived.by((): [label: keyof typeof text.steps, order: Order][] => {
    if (!round || !view.live) return [];
    const to = (phase: Phase): Order => ({ action: 'phase', phase, round: round.number });
    const again = ask(round.question);
    const reopen: typeof steps =
      round.number === rounds.length && !view.ended ? [['reopen', to('open')]] : [];
    switch (round.phase) {
      case 'open':
        return [
          ['discuss', to('discussing')],
          ['close', to('closed')],
        ];
      case 'discussing':
        return [...reopen, ['mark', to('closed')], ['again', again]];
      case 'closed':
        return [...reopen, ['again', again], ['reveal', to('revealed')]];
      case 'revealed':
        return [['again', again]];
    }
  });
  const between = $derived(!round || round.phase === 'revealed');

  function act(event: MouseEvent, order: Order): void {
    if (isRepeat(event)) return;
    onact();
    client.order(order);
  }

  function look(number: number): void {
    client.round = view.live && number === rounds.length ? undefined : number;
    onact();
  }
;
async () => {


 { svelteHTML.createElement("footer", {});
  if(rounds.length > 1){
     { svelteHTML.createElement("select", {         "class":`fs-select`,"aria-label":text.lookAt,"value":round?.number,"onchange":(event) => look(Number(event.currentTarget.value)),});
         for(let one of __sveltets_2_ensureArray(rounds)){one.number;
         { svelteHTML.createElement("option", { "value":one.number,});
          questionLabel(view, one.question, locale);one.asking > 1 ? ` · ${asking(one.asking)}` : '';
         }
      }
     }
  }
      for(let [label, order] of __sveltets_2_ensureArray(steps)){let i = 1;i;
     { svelteHTML.createElement("button", {        "type":`button`,"class":`fs-button`,"onclick":(event) => act(event, order),});!between && i === steps.length - 1;
      text.steps[label];
     }
  }
   { svelteHTML.createElement("div", { "class":`next`,});
    if(view.live){
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        text.next;
         { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":next,});/*Ωignore_startΩ*/() => next = __sveltets_2_any(null);/*Ωignore_endΩ*/
             for(let { id, title } of __sveltets_2_ensureArray(questions)){id;
             { svelteHTML.createElement("option", { "value":id,});
              questionLabel(view, id, locale);title ? '' : ` (${id})`;asked(id) ? ' ✓' : '';
             }
          }
         }
       }
       { svelteHTML.createElement("button", {        "type":`button`,"class":`fs-button`,"onclick":(event) => act(event, ask(next)),});between;
        text.open;
       }
    }else{
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button primary`,"onclick":() => client.show(undefined),});
        text.backToLive;
       }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What the instructor can do next. The usual step comes last, and stands out. */
const Controls__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Controls__SvelteComponent_ = ReturnType<typeof Controls__SvelteComponent_>;
/*Ωignore_endΩ*/export default Controls__SvelteComponent_;