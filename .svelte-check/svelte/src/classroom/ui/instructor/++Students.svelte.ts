///<reference types="svelte" />
;
  import { type InstructorView, normalCode, type RosterEntry, TICKET } from '../../protocol.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { normalId } from '../../../quiz/student.ts';
  import type { InstructorClient } from './instructor.svelte.ts';
  import './table.css';

;type $$ComponentProps =  { client: InstructorClient; view: InstructorView; locale: Locale };function $$render() {


  const { client, view, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const { students: text, pages, joined } = $derived(classroomMessages[locale].desk);
  const MAX_ROWS = 100;

  let wanted = $state('');
  const found = $derived((view.roster ?? []).filter(({ name }) => normalId(name).includes(normalId(wanted))));

  function release({ id, name }: RosterEntry): void {
    for (
      let typed = prompt(text.askTicket(name));
      typed !== null;
      typed = prompt(text.askTicket(name), typed)
    ) {
      const ticket = normalCode(typed);
      if (TICKET.test(ticket)) return void client.order({ action: 'release', student: id, ticket });
    }
  }

  function remove({ id, name }: RosterEntry): void {
    if (confirm(text.confirmRemove(name))) client.order({ action: 'remove', student: id });
  }
;
async () => {


 { svelteHTML.createElement("section", {});
   { svelteHTML.createElement("h2", {});pages.students; }
   { svelteHTML.createElement("div", { "class":`fs-class-row`,});
     { svelteHTML.createElement("p", {});joined(view.joined); }
    if(view.live){
       { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button`,"onclick":() => client.order({ action: view.locked ? 'unlock' : 'lock' }),});
        view.locked ? text.unlock : text.lock;
       }
       { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button`,"onclick":() => confirm(text.confirmPrune) && client.order({ action: 'prune' }),});
        text.prune;
       }
    }
   }
  if(view.live){ { svelteHTML.createElement("p", { "class":`help`,});text.help; }}
  if(!client.names){
     { svelteHTML.createElement("p", { "class":`fs-notice`,});text.hidden; }
  }else{
     { svelteHTML.createElement("label", { "class":`fs-field`,});text.find; { svelteHTML.createElement("input", {      "class":`fs-input`,"type":`search`,"bind:value":wanted,});/*Ωignore_startΩ*/() => wanted = __sveltets_2_any(null);/*Ωignore_endΩ*/} }
     { svelteHTML.createElement("table", { "class":`fs-class-table`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", {});text.name; } { svelteHTML.createElement("th", {});text.answered; }
          if(view.live){ { svelteHTML.createElement("th", {});text.phone; } { svelteHTML.createElement("th", {});text.actions; }}
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let student of __sveltets_2_ensureArray((found.slice(0, MAX_ROWS)))){student.id;
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", { "scope":`row`,}); { svelteHTML.createElement("bdi", {});student.name; } }
             { svelteHTML.createElement("td", {});student.answered ? text.yes : text.no; }
            if(view.live){
               { svelteHTML.createElement("td", {});text.states[student.state]; }
               { svelteHTML.createElement("td", {});
                 { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => release(student),});
                  text.release;
                 }
                 { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => remove(student),});
                  text.remove;
                 }
               }
            }
           }
        }
       }
     }
    if(found.length > MAX_ROWS){ { svelteHTML.createElement("p", { "class":`help`,});text.more(found.length - MAX_ROWS); }}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Who has joined, with the means to let a student back in and to keep others out. */
const Students__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Students__SvelteComponent_ = ReturnType<typeof Students__SvelteComponent_>;
/*Ωignore_endΩ*/export default Students__SvelteComponent_;