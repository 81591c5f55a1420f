///<reference types="svelte" />
;
  import type { Ranking } from '../../protocol.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import './table.css';

;type $$ComponentProps =  { board: readonly Ranking[]; locale: Locale; names: boolean };function $$render() {


  const { board, locale, names }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(classroomMessages[locale].desk.board);
;
async () => {


if(board.length === 0){
   { svelteHTML.createElement("p", {});text.empty; }
}else{
   { svelteHTML.createElement("table", {  "class":`fs-class-table`,...__sveltets_2_empty({"data-board":true}),});
     { svelteHTML.createElement("caption", {});text.title; }
     { svelteHTML.createElement("thead", {}); { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("th", {});text.rank; } { svelteHTML.createElement("th", {});text.cycles; } { svelteHTML.createElement("th", {});text.students; } } }
     { svelteHTML.createElement("tbody", {});
         for(let place of __sveltets_2_ensureArray(board)){place.cycles;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("td", {});place.rank; }
           { svelteHTML.createElement("td", {}); { svelteHTML.createElement("b", {});place.cycles; } }
           { svelteHTML.createElement("td", {});
            if(names && place.names){
                  for(let name of __sveltets_2_ensureArray(place.names)){let i = 1;i;i > 0 ? text.comma : ''; { svelteHTML.createElement("bdi", {});name; }}
              place.students > place.names.length ? text.more(place.students - place.names.length) : '';
            }else{place.students;}
           }
         }
      }
     }
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The answers that work, from the fewest cycles on. */
const Board__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Board__SvelteComponent_ = ReturnType<typeof Board__SvelteComponent_>;
/*Ωignore_endΩ*/export default Board__SvelteComponent_;