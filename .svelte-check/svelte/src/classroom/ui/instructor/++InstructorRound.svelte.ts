///<reference types="svelte" />
;
  import type { InstructorRound, InstructorView } from '../../protocol.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { startingAnswer } from '../../../questions/ui/forms/forms.ts';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import QrCode from '../../../ui/QrCode.svelte';
  import Board from './Board.svelte';
  import type { InstructorClient } from './instructor.svelte.ts';
  import Histogram from './Histogram.svelte';
  import { questionLabel } from './labels.ts';
  import Walkthrough from './Walkthrough.svelte';
;

  interface Props {
    client: InstructorClient;
    view: InstructorView;
    round: InstructorRound;
    origin: string;
    locale: Locale;
  };function $$render() {


  const { client, view, round, origin, locale }: Props = $props();
  const { desk: text, asking } = $derived(classroomMessages[locale]);
  const { shown, solution, tally, board } = $derived(round);
  type Tab = keyof typeof text.tabs;

  let chosen: Tab | undefined = $state();
  const tabs: Tab[] = $derived(
    solution ? ['answers', 'solution', ...(solution.scene ? ['datapath' as const] : [])] : [],
  );
  const tab = $derived(chosen ?? (solution && view.live ? 'solution' : 'answers'));
  /** The board tells how good an answer can be, so before the answers are marked it waits to be asked for. */
  let earlyBoard = $state(false);
  const marked = $derived(tally?.groups !== undefined);
;
async () => {


 { svelteHTML.createElement("div", {   "class":`head`,...__sveltets_2_empty({"data-phase":round.phase}),});
   { svelteHTML.createElement("h2", {});
    questionLabel(view, round.question, locale);
    if(round.asking > 1){ { svelteHTML.createElement("small", {});asking(round.asking); }}
   }
  if(tabs.length > 0){
     { svelteHTML.createElement("div", {     "class":`fs-segments`,"role":`group`,"aria-label":text.tabsLabel,});
         for(let name of __sveltets_2_ensureArray(tabs)){name;
         { svelteHTML.createElement("button", {     "type":`button`,"aria-pressed":tab === name,"onclick":() => (chosen = name),});
          text.tabs[name];
         }
      }
     }
  }
 }
if(solution && tab !== 'answers'){
   { const $$_hguorhtklaW0C = __sveltets_2_ensureComponent(Walkthrough); new $$_hguorhtklaW0C({ target: __sveltets_2_any(), props: {      solution,"isa":shown.isa,locale,"datapath":tab === 'datapath',}});}
}else{
   { svelteHTML.createElement("div", { "class":`columns`,});
     { svelteHTML.createElement("div", {   "class":`question`,...__sveltets_2_empty({"data-kind":shown.kind}),});
        { const $$_draCnoitseuQ2C = __sveltets_2_ensureComponent(QuestionCard); new $$_draCnoitseuQ2C({ target: __sveltets_2_any(), props: {      shown,locale,"answer":startingAnswer(shown),"onanswer":() => undefined,"disabled":true,}});}
     }
     { svelteHTML.createElement("div", { "class":`side`,});
      if(tally){
         { const $$_margotsiH2C = __sveltets_2_ensureComponent(Histogram); new $$_margotsiH2C({ target: __sveltets_2_any(), props: {     tally,shown,locale,"compared":round.asking > 1,}});}
        if(round.ungraded > 0){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.ungraded(round.ungraded); }}
      }else{
         { svelteHTML.createElement("div", { "class":`count`,});
           { svelteHTML.createElement("p", { ...__sveltets_2_empty({"data-answered":round.answered}),}); { svelteHTML.createElement("b", {});round.answered; } text.answeredOf(view.joined); }
           { svelteHTML.createElement("progress", {      "max":Math.max(view.joined, 1),"value":round.answered,"aria-label":text.answered,}); }
         }
      }
      if(round.late > 0){
         { svelteHTML.createElement("p", {  "class":`fs-notice`,...__sveltets_2_empty({"data-late":true}),});
          text.late(round.late);
          if(view.live){
             { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"onclick":() => client.order({ action: 'count-late', round: round.number }),});
              text.countLate;
             }
          }
         }
      }
      if(board && !marked){
         { svelteHTML.createElement("label", { "class":`fs-field`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":earlyBoard,});/*Ωignore_startΩ*/() => earlyBoard = __sveltets_2_any(null);/*Ωignore_endΩ*/}text.showBoard; }
      }
      if(board && (marked || earlyBoard)){
         { const $$_draoB2C = __sveltets_2_ensureComponent(Board); new $$_draoB2C({ target: __sveltets_2_any(), props: {    board,locale,"names":client.names,}});}
      } else if (!tally && !view.locked){
         { svelteHTML.createElement("div", { "class":`qr`,}); { const $$_edoCrQ3C = __sveltets_2_ensureComponent(QrCode); new $$_edoCrQ3C({ target: __sveltets_2_any(), props: {   "link":`${origin}/join/${view.code}`,locale,}});} }
      }
     }
   }
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A round on the projector: the question beside its count or its histogram, and after the reveal its solution. */
const InstructorRound__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type InstructorRound__SvelteComponent_ = ReturnType<typeof InstructorRound__SvelteComponent_>;
/*Ωignore_endΩ*/export default InstructorRound__SvelteComponent_;