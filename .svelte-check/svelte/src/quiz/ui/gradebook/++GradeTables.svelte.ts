///<reference types="svelte" />
;
  import { nameMisconception } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { gradebookMessages } from '../../../messages/quiz/gradebook/index.ts';
  import { describeReason } from '../../../messages/quiz/gradebook/reason.ts';
  import { MISCONCEPTIONS_LISTED, sheetCsv } from '../../csv.ts';
  import { SHEETS } from '../../files.ts';
  import { type Gradebook, undecidedIn } from '../../gradebook.ts';
  import { download } from '../../../ui/download.ts';
  import Scroll from '../../../ui/Scroll.svelte';

;type $$ComponentProps =  { book: Gradebook; stem: string; locale: Locale };function $$render() {


  const { book, stem, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(deskMessages[locale].book);
  const { columns: head, statuses } = $derived(gradebookMessages[locale]);
  const percent = (share: number): number => Math.round(100 * share);
  let opened: string | undefined = $state();
;
async () => {


if(undecidedIn(book) > 0){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});
    gradebookMessages[locale].undecided(undecidedIn(book));
   }}
 { svelteHTML.createElement("div", { "class":`saves`,});
     for(let name of __sveltets_2_ensureArray(SHEETS)){name;
     { svelteHTML.createElement("button", {        "type":`button`,"class":`fs-button`,"onclick":() => download(`${stem}-${name}.csv`, sheetCsv(name, book, locale)),});name === 'grades';
      text.saves[name];
     }
  }
 }

 { svelteHTML.createElement("h2", {});text.questions; }
 { const $$_llorcS0C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS0C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":text.questions,}});
   { svelteHTML.createElement("table", {...__sveltets_2_empty({"data-questions":true}),});
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
           for(let name of __sveltets_2_ensureArray(([head.question, head.successRate, head.meanScore, text.misconceptions]))){name; { svelteHTML.createElement("th", {   "scope":`col`,});
            name;
           }}
       }
     }
     { svelteHTML.createElement("tbody", {});
          for(let { id, successRate, meanScore, misconceptions } of __sveltets_2_ensureArray(book.questions)){let i = 1;id;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});i + 1; id; }
           { svelteHTML.createElement("td", {}); { svelteHTML.createElement("span", {  "class":`bar`,});__sveltets_2_ensureType(String, Number, `${percent(successRate)} `); }percent(successRate); }
           { svelteHTML.createElement("td", {});percent(meanScore); }
           { svelteHTML.createElement("td", { "class":`prose`,});
               for(let { code, students } of __sveltets_2_ensureArray((misconceptions.slice(0, MISCONCEPTIONS_LISTED)))){code;
               { svelteHTML.createElement("div", {});nameMisconception(code, locale); students;  }
            }
           }
         }
      }
     }
   }
 Scroll}

 { svelteHTML.createElement("h2", {});text.students; }
 { const $$_llorcS0C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS0C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":text.students,}});
   { svelteHTML.createElement("table", {...__sveltets_2_empty({"data-students":true}),});
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
           for(let name of __sveltets_2_ensureArray(([head.id, head.name, `${head.total} / ${book.possible}`]))){name; { svelteHTML.createElement("th", { "scope":`col`,});
            name;
           }}
            for(let { id } of __sveltets_2_ensureArray(book.questions)){let i = 1;id; { svelteHTML.createElement("th", {   "scope":`col`,"title":id,});i + 1; }}
       }
     }
     { svelteHTML.createElement("tbody", {});
         for(let { id, name, total, points, results } of __sveltets_2_ensureArray(book.rows)){id;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});
             { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-expanded":opened === id,"onclick":() => (opened = opened === id ? undefined : id),});
              id;
             }
           }
           { svelteHTML.createElement("td", {});name; }
           { svelteHTML.createElement("td", {}); { svelteHTML.createElement("b", {});total; } }
              for(let earned of __sveltets_2_ensureArray(points)){let i = 1;i; { svelteHTML.createElement("td", {   "class":results[i].status,"title":statuses[results[i].status],});
              earned;
             }}
         }
        if(opened === id){
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("td", {   "class":`prose`,"colspan":3 + points.length,});
               { svelteHTML.createElement("ol", {});
                    for(let { status, text: answer, expected, misconception } of __sveltets_2_ensureArray(results)){let i = 1;i;
                   { svelteHTML.createElement("li", {});
                     { svelteHTML.createElement("b", { "class":status,});statuses[status]; }
                     { svelteHTML.createElement("code", {});answer; }
                    if(misconception){ nameMisconception(misconception, locale);}
                    if(status !== 'right'){ { svelteHTML.createElement("div", {});describeReason(results[i], locale); }
                       { svelteHTML.createElement("div", { "class":`expected`,});
                        head.expected;  { svelteHTML.createElement("code", {});expected; }
                       }}
                   }
                }
               }
             }
           }
        }
      }
     }
   }
 Scroll}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A gradebook: how each question went, each student's points, and the buttons that save them as CSV. */
const GradeTables__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type GradeTables__SvelteComponent_ = ReturnType<typeof GradeTables__SvelteComponent_>;
/*Ωignore_endΩ*/export default GradeTables__SvelteComponent_;