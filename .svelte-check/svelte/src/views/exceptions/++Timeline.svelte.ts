///<reference types="svelte" />
;
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { explainMessages } from '../../messages/explain/index.ts';
  import { exceptionsMessages } from '../../messages/views/exceptions/index.ts';
  import type { ViewProps } from '../view.ts';
  import { markOf, markOfInstruction } from '../diagram/marks.ts';
  import Instruction from '../parts/Instruction.svelte';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { type Episode, tagOf, timelineOf } from './episodes.ts';
  import Lanes from './Lanes.svelte';
  import { press } from './press.ts';
function $$render() {
 const moment/*Ωignore_positionΩ*/ = (cycle: number, where = '')/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("button", {          "type":`button`,"class":`fs-link`,"aria-label":words.goTo(cycle),"onclick":() => run.goTo(cycle),});cycle === run.cycle;
    cycle;
   }
   { svelteHTML.createElement("span", { "class":`fs-note`,});where; }
};return __sveltets_2_any(0)};

  const { run, locale }: ViewProps = $props();
  const words = $derived(exceptionsMessages[locale]);
  const { platform } = $derived(run.machine);
  const { episodes, stretches } = $derived(timelineOf(run.window, platform));
  const columns = $derived(
    Object.entries(words.columns).filter(([key]) => key !== 'cause' || platform === 'standard'),
  );
  /** The window of a long run moves with the cursor, so its table has a height of its own. */
  const scrolls = $derived(run.window.length < run.result.cycles || episodes.length > 8);
  const running = $derived(
    stretches.find(({ first, last }) => first <= run.cycle && run.cycle <= last)?.episode,
  );

  /** An event's stage, by the name that it has in the timing diagram. */
  function placeOf({ instruction }: Episode, { cycle, stage }: NonNullable<Episode['noted']>): string {
    const record = run.window[cycle - run.window[0].cycle];
    const own = record.window && markOfInstruction(record, instruction?.id);
    return stage ? (own ?? markOf(record, { stage })).label : '';
  }

  const isInFlight = ({ instruction }: Episode): boolean =>
    run.window[run.window.length - 1].occupants.some(
      (one) => (one.state === 'active' || one.state === 'waiting') && one.instruction.id === instruction?.id,
    );
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`exceptions`,"title":words.timeline,tools:() => { async ()/*Ωignore_positionΩ*/ => {
       for(let line of __sveltets_2_ensureArray(platform === 'lab' ? INTERRUPT_LINES : [1])){line;
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => press(run, line),});
        platform === 'lab' ? words.button(line) : words.raise;
       }
    }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
   { const $$_senaL1C = __sveltets_2_ensureComponent(Lanes); new $$_senaL1C({ target: __sveltets_2_any(), props: {    run,locale,episodes,stretches,}});}
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":words.timeline,"height":scrolls ? '14rem' : undefined,}});
     { svelteHTML.createElement("table", { "class":`fs-table`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
             for(let [key, name] of __sveltets_2_ensureArray(columns)){key; { svelteHTML.createElement("th", { "scope":`col`,});name; }}
         }
       }
       { svelteHTML.createElement("tbody", {});
            for(let episode of __sveltets_2_ensureArray(episodes)){let i = 1;i;
          const { fault, line, instruction, noted, taken, returned } = episode;
           { svelteHTML.createElement("tr", {   "aria-current":episode === running,});episode === running;
             { svelteHTML.createElement("th", { "scope":`row`,});
              if(line && platform === 'lab'){words.button(line);
              }else{ { svelteHTML.createElement("b", {});tagOf(episode, episodes, platform); } explainMessages[locale].faults[fault];}
              if(instruction && !line){ { const $$_noitcurtsnI6C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI6C({ target: __sveltets_2_any(), props: {   run,"of":instruction,}});}}
             }
             { svelteHTML.createElement("td", {});
              if(noted){;__sveltets_2_ensureSnippet(moment(noted.cycle, placeOf(episode, noted)));}else{ }
             }
            if(taken){
               { svelteHTML.createElement("td", {});
                ;__sveltets_2_ensureSnippet(moment(
                  taken.cycle,
                  run.machine.pipeline === 'out-of-order' ? 'CM' : placeOf(episode, taken),
                ));
               }
               { svelteHTML.createElement("td", {});
                if(taken.handler === undefined){words.noHandler;}else{ { svelteHTML.createElement("code", {});
                    hex(taken.handler);
                   }}
               }
               { svelteHTML.createElement("td", {});
                if(returned){;__sveltets_2_ensureSnippet(moment(returned));}else{ }
               }
               { svelteHTML.createElement("td", { "class":`fs-mono`,});hex(taken.epc); }
              if(platform === 'standard'){ { svelteHTML.createElement("td", { "class":`fs-mono`,});
                  taken.cause === undefined ? '–' : hex(taken.cause);
                 }}
            }else{
               { svelteHTML.createElement("td", {   "class":`fs-note`,"colspan":columns.length - 2,});
                line || isInFlight(episode) ? words.waiting : words.squashed;
               }
            }
           }
        }
           { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("td", {   "class":`fs-note`,"colspan":columns.length,});words.nothing; } }
        
       }
     }
   Scroll}
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Each exception and interrupt: noted, taken, handled and returned from. */
const Timeline__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Timeline__SvelteComponent_ = ReturnType<typeof Timeline__SvelteComponent_>;
/*Ωignore_endΩ*/export default Timeline__SvelteComponent_;