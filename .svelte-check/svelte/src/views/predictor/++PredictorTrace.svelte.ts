///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { SETTINGS } from '../../../sim-core/machines/settings.ts';
  import type { DirectionSettings } from '../../../sim-core/predictors/directions.ts';
  import { type PredictorStep, tracePredictor } from '../../../sim-core/predictors/trace.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { valueLabel } from '../../messages/machine-controls/index.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import { binary } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import Accuracy from './Accuracy.svelte';
  import { type NamedOutcome, readOutcomes, writeOutcomes } from './outcomes.ts';
  import { counterOf, decidingCounter } from './predictions.ts';
  import StateMachine from './StateMachine.svelte';
;

  interface Props {
    locale: Locale;
    title?: string;
    outcomes: string;
    settings: DirectionSettings;
    predictors: readonly DirectionSettings['predictor'][];
  };function $$render() {
 const row/*Ωignore_positionΩ*/ = (name: string, cell: (step: PredictorStep, i: number) => string)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("tr", {});
     { svelteHTML.createElement("th", { "scope":`row`,});name; }
        for(let step of __sveltets_2_ensureArray(steps)){let i = 1;i; { svelteHTML.createElement("td", {  "class":`fs-mono`,});i === selected;
        cell(step, i);
       }}
   }
};return __sveltets_2_any(0)};


  const { locale, title, predictors, ...given }: Props = $props();
  const words = $derived(predictorMessages[locale]);

  const settings = $state(untrack(() => ({ ...given.settings })));
  let text = $state(untrack(() => given.outcomes));
  let chosen = $state(0);

  const list = $derived(readOutcomes(text));
  /** While the text cannot be read, the figure keeps the last list that could. */
  let readable: readonly NamedOutcome[] = [];
  const outcomes = $derived.by(() => (readable = list.ok ? list.outcomes : readable));
  const { steps, wrong } = $derived(tracePredictor(settings, outcomes));
  const selected = $derived(Math.min(chosen, steps.length - 1));
  const counter = $derived(counterOf(settings.predictor));

  const deciding = ({ counters }: PredictorStep): number =>
    decidingCounter(counters.map(({ before }) => before));
  const letter = (taken: boolean): string => (taken ? words.letters.taken : words.letters.notTaken);

  function flip(step: number): void {
    text = writeOutcomes(outcomes.with(step, { ...outcomes[step], taken: !outcomes[step].taken }));
    chosen = step;
  }
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`predictor-trace`,"title":title ?? words.predictor,}});
   { svelteHTML.createElement("div", { "class":`top`,});
     { svelteHTML.createElement("div", { "class":`form`,});
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        words.outcomes;
         { svelteHTML.createElement("input", {           "class":`fs-input`,"bind:value":text,"aria-invalid":!list.ok,"spellcheck":`false`,"autocapitalize":`characters`,});/*Ωignore_startΩ*/() => text = __sveltets_2_any(null);/*Ωignore_endΩ*/}
       }
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        words.scheme;
         { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":settings.predictor,});/*Ωignore_startΩ*/() => settings.predictor = __sveltets_2_any(null);/*Ωignore_endΩ*/
             for(let name of __sveltets_2_ensureArray(predictors)){name; { svelteHTML.createElement("option", { "value":name,});
              valueLabel('predictor', name, locale);
             }}
         }
       }
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        words.start;
         { svelteHTML.createElement("select", {     "class":`fs-select`,"bind:value":settings.initialState,"disabled":!counter,});/*Ωignore_startΩ*/() => settings.initialState = __sveltets_2_any(null);/*Ωignore_endΩ*/
             for(let name of __sveltets_2_ensureArray(SETTINGS.initialState.values)){name; { svelteHTML.createElement("option", { "value":name,});
              valueLabel('initialState', name, locale);
             }}
         }
       }
       { const $$_ycaruccA3C = __sveltets_2_ensureComponent(Accuracy); new $$_ycaruccA3C({ target: __sveltets_2_any(), props: {    "right":steps.length - wrong,wrong,locale,}});}
     }
    if(counter){ { const $$_enihcaMetatS2C = __sveltets_2_ensureComponent(StateMachine); new $$_enihcaMetatS2C({ target: __sveltets_2_any(), props: {       counter,"current":deciding(steps[selected]),"taken":steps[selected].taken,locale,}});}}
   }
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":words.outcomes,}});
     { svelteHTML.createElement("table", { "class":`fs-table`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});words.rows.step; }
             for(let $$each_item of __sveltets_2_ensureArray({ length: steps.length })){$$each_item;let i = 1;i;
             { svelteHTML.createElement("th", {  "scope":`col`,});i === selected;
               { svelteHTML.createElement("button", {               "type":`button`,"class":`fs-link`,"aria-label":words.select(i + 1),"aria-pressed":i === selected,"onclick":() => (chosen = i),"onfocus":() => (chosen = i),"onpointerenter":() => (chosen = i),});
                i + 1;
               }
             }
          }
         }
       }
       { svelteHTML.createElement("tbody", {});
        if(outcomes.some(({ branch }) => branch)){;__sveltets_2_ensureSnippet(row(
            words.rows.branch,
            (_, i) => outcomes[i].branch,
          ));}
        if(steps[0].history !== undefined){;__sveltets_2_ensureSnippet(row(words.history, ({ history }) =>
            binary(history ?? 0, settings.historyLength),
          ));}
        if(counter){;__sveltets_2_ensureSnippet(row(words.rows.before, (step) => binary(deciding(step), counter.bits)));}
        ;__sveltets_2_ensureSnippet(row(words.rows.predicted, ({ predicted }) => letter(predicted)));
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});words.rows.outcome; }
              for(let { taken } of __sveltets_2_ensureArray(steps)){let i = 1;i;
             { svelteHTML.createElement("td", { });i === selected;
               { svelteHTML.createElement("button", {         "type":`button`,"class":`flip`,"title":words.flip(i + 1, taken ? words.taken : words.notTaken),"onclick":() => flip(i),});
                letter(taken);
               }
             }
          }
         }
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});words.rows.right; }
              for(let { taken, predicted } of __sveltets_2_ensureArray(steps)){let i = 1;i;
            const right = taken === predicted;
             { svelteHTML.createElement("td", {   "class":right ? 'right' : 'wrong',});i === selected;
               { svelteHTML.createElement("span", {   "role":`img`,"aria-label":right ? words.right : words.wrong,});right ? '✓' : '✗'; }
             }
          }
         }
       }
     }
   Scroll}
  if(list.ok){ { svelteHTML.createElement("p", { "class":`fs-note fs-screen-only`,});words.hint; }
  }else{ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});words.problems[list.problem](list.detail); }}
 Panel}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A predictor on its own, run on a list of outcomes that the reader can change. */
const PredictorTrace__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type PredictorTrace__SvelteComponent_ = ReturnType<typeof PredictorTrace__SvelteComponent_>;
/*Ωignore_endΩ*/export default PredictorTrace__SvelteComponent_;