///<reference types="svelte" />
;
  import type { MachineFit } from '../diagnosis/machine-search.ts';
  import type { Report } from '../report.ts';
  import {
    describeNote,
    describeReading,
    describeVerdict,
    explainDifference,
    labMessages,
    showValue,
  } from '../../messages/lab/index.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import TimingDiagram from '../../views/diagram/TimingDiagram.svelte';

;type $$ComponentProps =  { report: Report; locale: Locale; onfit: (fit: MachineFit) => void };function $$render() {


  const { report, locale, onfit }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const { difference, isa, verdict, notes } = $derived(report);
  const { headings } = $derived(labMessages[locale]);
  const text = $derived(labPageMessages[locale].log);
  /** The cursor starts where the bug strikes, if that is in sight, and otherwise where it shows. */
  let cycle = $derived(
    difference?.records.find(
      ({ cycle }) => difference.cause?.code === 'bug' && cycle === difference.cause.cycle,
    )?.cycle ?? difference?.cycle,
  );
;
async () => {


 { svelteHTML.createElement("p", {   "class":`fs-notice`,});verdict === 'match';verdict === 'different';
   { const $$_ecnetneS1C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS1C({ target: __sveltets_2_any(), props: {  "text":describeVerdict(report, locale),}});}
 }
if(difference){
  const { fit, row, records } = difference;
   { svelteHTML.createElement("div", { "class":`detail`,});
     { svelteHTML.createElement("div", { "class":`cause`,});
       { svelteHTML.createElement("h3", {});headings.cause; }
         for(let sentence of __sveltets_2_ensureArray((explainDifference(difference, isa, locale)))){sentence;
         { svelteHTML.createElement("p", {}); { const $$_ecnetneS3C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS3C({ target: __sveltets_2_any(), props: {  "text":sentence,}});} }
      }
      if(fit){ { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => onfit(fit),});
          text.useMachine;
         }}
     }
     { svelteHTML.createElement("table", { "aria-label":text.values,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`col`,});headings.signal; } { svelteHTML.createElement("th", { "scope":`col`,});headings.reference; } { svelteHTML.createElement("th", { "scope":`col`,});
            headings.log;
           }
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let pair of __sveltets_2_ensureArray((row.filter(({ expected, differs }) => differs || expected !== undefined)))){pair.signal;
           { svelteHTML.createElement("tr", { });pair.differs;
             { svelteHTML.createElement("th", { "scope":`row`,});pair.signal; }
             { svelteHTML.createElement("td", {});showValue(pair, pair.expected, isa, locale); }
             { svelteHTML.createElement("td", {});
              showValue(pair, pair.logged, isa, locale);if(pair.differs){ { svelteHTML.createElement("span", {     "role":`img`,"aria-label":text.differs,});
                   
                 }}
             }
           }
        }
       }
     }
   }
   { svelteHTML.createElement("h3", {});headings.diagram; }
  records; {
     { const $$_margaiDgnimiT0C = __sveltets_2_ensureComponent(TimingDiagram); new $$_margaiDgnimiT0C({ target: __sveltets_2_any(), props: {         records,isa,locale,"cursor":records.find((record) => record.cycle === cycle),"opensAtCursor":true,"ongoto":(to) => (cycle = to),}});}
  }
}
 { svelteHTML.createElement("ul", {});
   { svelteHTML.createElement("li", {});describeReading(report, locale); }
      for(let note of __sveltets_2_ensureArray(notes)){let i = 1;i; { svelteHTML.createElement("li", {}); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeNote(note, locale),}});} }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What a comparison found: the verdict, the likely cause, the signals and the diagram. */
const Findings__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Findings__SvelteComponent_ = ReturnType<typeof Findings__SvelteComponent_>;
/*Ωignore_endΩ*/export default Findings__SvelteComponent_;