///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { ClassSummary, InstructorView } from '../../protocol.ts';
  import { textIn } from '../../../questions/question.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { type Sheet, SHEETS } from '../../../quiz/files.ts';
  import { download } from '../../../ui/download.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import { type InstructorClient, queryOf } from './instructor.svelte.ts';
  import './table.css';

;type $$ComponentProps =  { client: InstructorClient; view: InstructorView; locale: Locale; onshow: () => void };function $$render() {


  const {
    client,
    view,
    locale,
    onshow,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { results: text, pages } = $derived(classroomMessages[locale].desk);

  let counting: 'first' | 'last' = $state('last');
  let classes: ClassSummary[] = $state.raw([]);

  async function save(sheet: Sheet): Promise<void> {
    const { code } = view;
    // As bytes, since reading it as text would drop the byte-order mark that Excel needs.
    const file = await client.get(
      `results?${queryOf({ class: code, sheet, counting, language: locale })}`,
      (reply) => reply.blob(),
    );
    if (file) download(`class-${code}-${sheet}.csv`, file);
  }

  function show(code: string): void {
    client.show(code);
    onshow();
  }

  onMount(async () => {
    classes = (await client.get<ClassSummary[]>('classes')) ?? [];
  });
;
async () => {


 { svelteHTML.createElement("section", {});
   { svelteHTML.createElement("h2", {});pages.results; }
   { svelteHTML.createElement("div", { "class":`fs-class-row`,});
       for(let sheet of __sveltets_2_ensureArray(SHEETS)){sheet;
       { svelteHTML.createElement("button", {      "type":`button`,"class":`fs-button`,"onclick":() => save(sheet),});sheet === 'grades';
        text.sheets[sheet];
       }
    }
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.counting;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":counting,});/*Ωignore_startΩ*/() => counting = __sveltets_2_any(null);/*Ωignore_endΩ*/
         { svelteHTML.createElement("option", { "value":`last`,});text.last; }
         { svelteHTML.createElement("option", { "value":`first`,});text.first; }
       }
     }
   }
  if(!view.live){
     { svelteHTML.createElement("p", { "class":`help`,});text.resume;  { svelteHTML.createElement("code", {});   view.code; } }
  } else if (!view.ended){
     { svelteHTML.createElement("div", { "class":`fs-class-row`,});
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => client.order({ action: 'end' }),});
        text.end;
       }
       { svelteHTML.createElement("p", { "class":`help`,});text.endHelp; }
     }
  }
   { svelteHTML.createElement("table", { "class":`fs-class-table`,});
     { svelteHTML.createElement("caption", {});text.classes; }
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", {});text.started; } { svelteHTML.createElement("th", {});text.quiz; } { svelteHTML.createElement("th", {});text.students; } { svelteHTML.createElement("th", {});text.rounds; } { svelteHTML.createElement("th", {});
          text.code;
         }
       }
     }
     { svelteHTML.createElement("tbody", {});
         for(let { code, started, title, students, rounds } of __sveltets_2_ensureArray(classes)){code;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("td", {});dateLabel(started, locale); }
           { svelteHTML.createElement("td", {});textIn(title, locale); }
           { svelteHTML.createElement("td", {});students; }
           { svelteHTML.createElement("td", {});rounds; }
           { svelteHTML.createElement("td", {});
            if(code === view.code){
               { svelteHTML.createElement("b", { "class":`shown`,});code; }
            }else{
               { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => show(code),});
                text.show(code);
               }
            }
           }
         }
      }
     }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The class's spreadsheets, its end, and the classes before it. */
const Results__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Results__SvelteComponent_ = ReturnType<typeof Results__SvelteComponent_>;
/*Ωignore_endΩ*/export default Results__SvelteComponent_;