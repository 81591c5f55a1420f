///<reference types="svelte" />
;
  import type { Exercise } from '../exercise.ts';
  import { type Question, textIn } from '../question.ts';
  import type { Shown } from '../shown.ts';
  import type { Verdict } from '../verdict.ts';
  import { answeringMessages } from '../../messages/answering/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Presentable from '../../notebook/presenter/Presentable.svelte';
  import type { Work } from './progress/progress.ts';
  import { startingAnswer } from './forms/forms.ts';
  import QuestionCard from './QuestionCard.svelte';
  import type * as Tutor from './tutor.ts';
;

  interface Props {
    question: Question;
    shown: Shown;
    locale: Locale;
    /** Such as "Exercise 4.2". */
    label: string;
    work: Work;
    onwork: (change: (work: Work) => Partial<Work>) => void;
    /** Called once: for the first answer that is checked, or for giving up before any. */
    onfirst?: (right: boolean) => void;
    /** Its address, for the presenter view's QR code. */
    link: () => string;
  };function $$render() {


  const { question, shown, locale, label, work, onwork, onfirst, link }: Props = $props();
  const text = $derived(answeringMessages[locale]);
  const { isa } = $derived(shown);
  const answer = $derived(startingAnswer(shown, work.answers[isa]));
  const id = $props.id();

  let tutor: (typeof Tutor & { exercise: Exercise }) | undefined = $state.raw();
  let unavailable = $state(false);
  let verdict: Verdict | undefined = $state.raw();
  let solutionOpen = $state(false);
  let presenting = $state(false);
  let revealed = $state(false);
  const hints = $derived(tutor?.exercise.hints() ?? []);
  const earned = $derived(
    work.best === 1 || work.revealed || (tutor !== undefined && work.hints >= hints.length),
  );
  const wrong = $derived(
    verdict?.status === 'unreadable' ? [verdict.reason.part ?? []].flat() : (verdict?.wrong ?? []),
  );
  const showsSolution = $derived(presenting ? revealed : solutionOpen);

  async function withExercise(act: (exercise: Exercise) => void = () => undefined): Promise<void> {
    try {
      const loaded = await import('./tutor.ts');
      tutor ??= { ...loaded, exercise: await loaded.solve(question) };
    } catch {
      // The network is away. The answer is kept, and the reader can try again.
    }
    unavailable = !tutor;
    if (tutor) act(tutor.exercise);
  }

  function noteFirst(right: boolean): void {
    if (work.attempts === 0 && !work.revealed) onfirst?.(right);
  }

  function check(exercise: Exercise): void {
    if (verdict) return;
    const mark = (verdict = exercise.grade(answer));
    if (mark.status === 'unreadable' || mark.status === 'undecided') return;
    noteFirst(mark.status === 'right');
    onwork(({ attempts, best }) => ({ attempts: attempts + 1, best: Math.max(best, mark.score) }));
    solutionOpen ||= mark.status === 'right';
  }

  function noteRevealed(): void {
    noteFirst(false);
    if (work.best < 1) onwork(() => ({ revealed: true }));
  }

  function help(exercise: Exercise): void {
    if (!earned && work.hints < exercise.hints().length) return onwork((now) => ({ hints: now.hints + 1 }));
    solutionOpen = !solutionOpen;
    noteRevealed();
  }

  function onanswer(next: unknown): void {
    verdict = undefined;
    onwork(({ answers }) => ({ answers: { ...answers, [isa]: next } }));
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    withExercise(check);
  }

  $effect(() => {
    if (!tutor && (presenting || (work.hints > 0 && work.best < 1))) withExercise();
  });
;
async () => {


 { const $$_elbatneserP0C = __sveltets_2_ensureComponent(Presentable); const $$_elbatneserP0 = new $$_elbatneserP0C({ target: __sveltets_2_any(), props: {   locale,link,presenting,revealed,children:(present) => { async ()/*Ωignore_positionΩ*/ => {
     { svelteHTML.createElement("div", {       "class":`box`,"role":`group`,"aria-labelledby":id,...__sveltets_2_empty({"data-kind":shown.kind}),});
       { svelteHTML.createElement("div", { "class":`head`,});
         { svelteHTML.createElement("b", {id,});label;shown.title ? ` · ${textIn(shown.title, locale)}` : ''; }
        if(shown.difficulty){
           { svelteHTML.createElement("span", {         "class":`level`,"role":`img`,"aria-label":text.difficulty[shown.difficulty],"title":text.difficulty[shown.difficulty],});
            '●'.repeat(shown.difficulty).padEnd(3, '○');
           }
        }
         { svelteHTML.createElement("span", {   "class":`state`,...__sveltets_2_empty({"data-state":true}),});work.best === 1;
          work.best === 1 ? `✓ ${text.solved}` : work.attempts > 0 ? text.attempts(work.attempts) : '';
         }
        ;__sveltets_2_ensureSnippet(present());
       }
       { svelteHTML.createElement("form", {onsubmit,});
         { const $$_draCnoitseuQ2C = __sveltets_2_ensureComponent(QuestionCard); new $$_draCnoitseuQ2C({ target: __sveltets_2_any(), props: {     shown,locale,answer,onanswer,wrong,}});}
         { svelteHTML.createElement("div", { "class":`actions fs-screen-only`,});
           { svelteHTML.createElement("button", { "class":`fs-button primary`,});text.check; }
          if(!presenting){
             { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => withExercise(help),});
              solutionOpen
                ? text.hideSolution
                : earned
                  ? text.showSolution
                  : work.hints > 0
                    ? text.nextHint
                    : text.hint;
             }
          }
         }
       }
       { svelteHTML.createElement("div", {   "class":`replies`,"aria-live":`polite`,});
        if(unavailable){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.unavailable; }}
        if(tutor){
          if(verdict){ { svelteHTML.createElement("div", {});
               { const $$_kcabdeeF_rotut3C = __sveltets_2_ensureComponent(tutor.Feedback); new $$_kcabdeeF_rotut3C({ target: __sveltets_2_any(), props: {        verdict,isa,locale,"scene":tutor.exercise.scene,"oncompare":noteRevealed,}});}
             }}
              for(let note of __sveltets_2_ensureArray((showsSolution || presenting ? [] : hints.slice(0, work.hints)))){let i = 1;i;
             { svelteHTML.createElement("div", {  "class":`hint`,...__sveltets_2_empty({"data-hint":true}),});
               { svelteHTML.createElement("b", {});text.hintNumber(i + 1); }
               { svelteHTML.createElement("div", {}); { const $$_txeTetoN_rotut4C = __sveltets_2_ensureComponent(tutor.NoteText); new $$_txeTetoN_rotut4C({ target: __sveltets_2_any(), props: {   note,isa,locale,}});} }
             }
          }
        }
       }
      if(tutor && showsSolution){ { const $$_noituloSdekroW_rotut1C = __sveltets_2_ensureComponent(tutor.WorkedSolution); new $$_noituloSdekroW_rotut1C({ target: __sveltets_2_any(), props: {     "solution":tutor.exercise.explain(),isa,locale,}});}}
     }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/() => presenting = __sveltets_2_any(null);/*Ωignore_endΩ*/$$_elbatneserP0.$$bindings = 'presenting';/*Ωignore_startΩ*/() => revealed = __sveltets_2_any(null);/*Ωignore_endΩ*/$$_elbatneserP0.$$bindings = 'revealed';/*Ωignore_startΩ*/const {children} = $$_elbatneserP0.$$prop_def;/*Ωignore_endΩ*/
  
 Presentable}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A question that the reader answers, with a verdict, hints one at a time, and then the solution. */
const ExerciseBox__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ExerciseBox__SvelteComponent_ = ReturnType<typeof ExerciseBox__SvelteComponent_>;
/*Ωignore_endΩ*/export default ExerciseBox__SvelteComponent_;