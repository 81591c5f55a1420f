///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import { kindOf } from '../../all-kinds.ts';
  import { Exercise } from '../../exercise.ts';
  import { generate, GENERATED_TOPICS, type GeneratedTopic } from '../../generators/generate.ts';
  import type { Difficulty, Family } from '../../question.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { exerciseMessages } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { storageMessages } from '../../../messages/storage/index.ts';
  import ExerciseBox from '../ExerciseBox.svelte';
  import '../tutor.ts';
  import { ProgressStore } from '../progress/progress-store.svelte.ts';
  import { NO_WORK, tallied } from '../progress/progress.ts';
  import { watchPreference } from '../../../notebook/storage/preferences.ts';
  import { type Draw, drawIn, fragmentOf } from './order.ts';
  import { pickTopic } from './pick-topic.ts';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(answeringMessages[locale]);
  const names = $derived(exerciseMessages[locale].topics);
  const store = new ProgressStore();
  const DIFFICULTIES = [1, 2, 3] as const;

  let topic: GeneratedTopic | '' = $state('');
  let difficulty: Difficulty = $state(1);
  let family: Family = $state('mips');
  let draw: Draw | undefined = $state.raw();
  let skip: HTMLElement;
  let work = $state.raw(NO_WORK);
  const exercise = $derived.by(() => {
    const question = draw && generate({ ...draw, family });
    return question && new Exercise(kindOf(question.kind), question);
  });

  function show(drawn: Draw): void {
    [draw, work, difficulty] = [drawn, NO_WORK, drawn.difficulty];
    history.replaceState(null, '', fragmentOf(drawn));
  }

  function another(): void {
    const seed = Math.floor(Math.random() * 2 ** 32).toString(36);
    show({ topic: topic || pickTopic(GENERATED_TOPICS, store.progress, Math.random()), difficulty, seed });
  }

  /** The button that was pressed goes with the solution, which may have been several screens long. */
  function next(): void {
    another();
    skip.focus({ preventScroll: true });
    skip.parentElement?.scrollIntoView();
  }

  function followLink(): void {
    const named = drawIn(location.hash);
    if (named) show(named);
    else if (!draw) another();
  }

  onMount(() => store.attach());
  onMount(() => watchPreference('isa', (isa) => (family = isa)));
  onMount(followLink);
;
async () => {


 { svelteHTML.createElement("svelte:window", {  "onhashchange":followLink,});}

 { svelteHTML.createElement("div", { "class":`practice`,});
   { svelteHTML.createElement("div", { "class":`choices`,});
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.practice.topic;
       { svelteHTML.createElement("select", {       "class":`fs-select`,"bind:value":topic,"disabled":!draw,"onchange":another,});/*Ωignore_startΩ*/() => topic = __sveltets_2_any(null);/*Ωignore_endΩ*/
         { svelteHTML.createElement("option", {"value":"",});text.practice.mixed; }
           for(let name of __sveltets_2_ensureArray(GENERATED_TOPICS)){name; { svelteHTML.createElement("option", { "value":name,});names[name]; }}
       }
     }
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.practice.difficulty;
       { svelteHTML.createElement("select", {       "class":`fs-select`,"bind:value":difficulty,"disabled":!draw,"onchange":another,});/*Ωignore_startΩ*/() => difficulty = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let level of __sveltets_2_ensureArray(DIFFICULTIES)){level; { svelteHTML.createElement("option", { "value":level,});text.difficulty[level]; }}
       }
     }
     { const $$_button2 = svelteHTML.createElement("button", {      "type":`button`,"class":`fs-button`,"onclick":another,});skip = $$_button2;
      text.practice.another;
     }
   }
  if(store.problem){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});storageMessages[locale][store.problem]; }}
   { svelteHTML.createElement("div", { "class":`question`,});
    if(draw && exercise){
      const drawn = draw.topic;
      exercise; {
         { const $$_xoBesicrexE2C = __sveltets_2_ensureComponent(ExerciseBox); new $$_xoBesicrexE2C({ target: __sveltets_2_any(), props: {               "question":exercise.question,"shown":exercise.present(),"label":names[drawn],locale,work,"onwork":(change) => (work = { ...work, ...change(work) }),"onfirst":(right) => store.change((progress) => tallied(progress, drawn, right)),"link":() => location.href,}});}
      }
      if(work.best === 1 || work.revealed){
         { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button primary next`,"onclick":next,});text.practice.next; }
      }
    }
   }
   { svelteHTML.createElement("table", {});
     { svelteHTML.createElement("caption", {});text.practice.record; }
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`col`,});text.practice.topic; } { svelteHTML.createElement("th", { "scope":`col`,});text.practice.right; } { svelteHTML.createElement("th", { "scope":`col`,});
          text.practice.wrong;
         }
       }
     }
     { svelteHTML.createElement("tbody", {});
         for(let name of __sveltets_2_ensureArray(GENERATED_TOPICS)){name;
        const tally = store.progress.topics[name];
         { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("th", { "scope":`row`,});names[name]; } { svelteHTML.createElement("td", {});tally?.right ?? 0; } { svelteHTML.createElement("td", {});tally?.wrong ?? 0; } }
      }
     }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Endless generated questions. With no topic chosen, it favours those that the reader got wrong. */
const Practice__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Practice__SvelteComponent_ = ReturnType<typeof Practice__SvelteComponent_>;
/*Ωignore_endΩ*/export default Practice__SvelteComponent_;