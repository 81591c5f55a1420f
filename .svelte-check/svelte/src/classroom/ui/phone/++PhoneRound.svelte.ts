///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { StudentRound } from '../../protocol.ts';
  import { textIn } from '../../../questions/question.ts';
  import type { Verdict } from '../../../questions/verdict.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import { exerciseMessages } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { presenterMessages } from '../../../messages/presenter/index.ts';
  import { startingAnswer } from '../../../questions/ui/forms/forms.ts';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import type { Phone } from './phone.svelte.ts';

;type $$ComponentProps =  { phone: Phone; round: StudentRound; locale: Locale };function $$render() {


  const { phone, round, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { phone: text, refusals, asking } = $derived(classroomMessages[locale]);
  const { shown, number, solution } = $derived(round);
  const tutor = import('../../../questions/ui/tutor.ts');

  const open = $derived(round.phase === 'open');
  const waiting = $derived(phone.waiting(number));
  const standing = $derived(phone.standing(number));
  const failure = $derived(phone.failure?.round === number ? phone.failure : undefined);
  const draft = $derived(phone.seat.draft?.question === shown.id ? phone.seat.draft : undefined);
  const given = $derived(
    open ? (draft ?? waiting ?? standing) : (round.counted ?? waiting ?? standing ?? draft),
  );
  const answer = $derived(startingAnswer(shown, given?.answer));
  const changed = $derived(open && JSON.stringify(answer) !== JSON.stringify((waiting ?? standing)?.answer));
  const verdict: Verdict | undefined = $derived(
    failure?.reason
      ? { status: 'unreadable', reason: failure.reason }
      : waiting && open
        ? undefined
        : round.verdict,
  );

  const status = $derived.by((): keyof typeof text.statuses => {
    if (waiting) return failure ? 'held' : 'sending';
    if (!standing) return open ? 'unanswered' : 'missed';
    if (standing.late) return 'late';
    if (changed) return 'changed';
    return open ? 'saved' : 'counted';
  });

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    // A delay slot with nothing picked is a blank, and not a malformed answer.
    if (open) phone.send(number, answer === -1 ? null : answer);
  }

  let heading: HTMLElement;
  onMount(() => heading.focus());
;
async () => {


 { svelteHTML.createElement("div", { "class":`head`,});
   { const $$_h21 = svelteHTML.createElement("h2", {   "tabindex":-1,});heading = $$_h21;
    shown.title ? textIn(shown.title, locale) : exerciseMessages[locale].kinds[shown.kind];
    if(round.asking > 1){ { svelteHTML.createElement("small", {});asking(round.asking); }}
   }
   { svelteHTML.createElement("span", {   "role":`status`,...__sveltets_2_empty({"data-phase":round.phase}),});open;text.phases[round.phase]; }
 }
 { svelteHTML.createElement("form", {onsubmit,});
   { const $$_draCnoitseuQ1C = __sveltets_2_ensureComponent(QuestionCard); new $$_draCnoitseuQ1C({ target: __sveltets_2_any(), props: {          shown,locale,answer,"disabled":!open,"onanswer":(next) => phone.draft(shown.id, next),"wrong":verdict && 'wrong' in verdict ? verdict.wrong : [],}});}
  if(open){ { svelteHTML.createElement("button", {  "class":`fs-button`,});changed;
      standing ? text.sendAgain : text.send;
     }}
 }
 { svelteHTML.createElement("div", {   "class":`replies`,"aria-live":`polite`,});
  if(!solution || status !== 'counted'){
     { svelteHTML.createElement("p", {     ...__sveltets_2_empty({"data-status":status}),});status !== 'unanswered';!verdict && (status === 'saved' || status === 'counted');
      text.statuses[status];
     }
  }
  if(failure && !waiting && !failure.reason){ { svelteHTML.createElement("p", { "class":`fs-notice bad`,});refusals[failure.refused]; }}
      { try { const $$_value = await (tutor);{ const { Feedback, WorkedSolution } = $$_value; 
    if(verdict){ { svelteHTML.createElement("div", {}); { const $$_kcabdeeF2C = __sveltets_2_ensureComponent(Feedback); new $$_kcabdeeF2C({ target: __sveltets_2_any(), props: {      verdict,"isa":shown.isa,locale,"scene":solution?.scene,}});} }}
    if(solution){ { const $$_noituloSdekroW1C = __sveltets_2_ensureComponent(WorkedSolution); new $$_noituloSdekroW1C({ target: __sveltets_2_any(), props: {    solution,"isa":shown.isa,locale,}});}}
  }} catch($$_e) { 
    if(verdict || solution){ { svelteHTML.createElement("p", { "class":`fs-notice bad`,});presenterMessages[locale].unavailable; }}
  }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The question of the moment on a phone: its form, what became of the answer, and after the reveal the solution. */
const PhoneRound__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type PhoneRound__SvelteComponent_ = ReturnType<typeof PhoneRound__SvelteComponent_>;
/*Ωignore_endΩ*/export default PhoneRound__SvelteComponent_;