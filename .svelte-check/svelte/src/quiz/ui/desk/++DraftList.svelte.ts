///<reference types="svelte" />
;
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import { type Draft, type HandedOut, titleIn } from './draft.ts';
;

  interface Props {
    title: string;
    drafts: readonly (Draft | HandedOut)[];
    locale: Locale;
    onchoose: (draft: Draft) => void;
  };function $$render() {


  const { title, drafts, locale, onchoose }: Props = $props();
  const text = $derived(deskMessages[locale]);
;
async () => {


if(drafts.length > 0){
   { svelteHTML.createElement("h3", {});title; }
   { svelteHTML.createElement("ul", { "class":`choices`,});
        for(let draft of __sveltets_2_ensureArray(drafts)){let i = 1;i;
       { svelteHTML.createElement("li", {});
         { svelteHTML.createElement("button", {   "type":`button`,"onclick":() => onchoose(draft),});
           { svelteHTML.createElement("b", {});titleIn(draft) || draft.name; }
           { svelteHTML.createElement("span", {});
            'version' in draft
              ? text.book.opened(dateLabel(draft.time, locale), draft.version)
              : `${draft.name} · ${text.lines(draft.text.split('\n').length)}`;
           }
         }
       }
    }
   }
}
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Quizzes that the desk has kept, to choose one from. */
const DraftList__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DraftList__SvelteComponent_ = ReturnType<typeof DraftList__SvelteComponent_>;
/*Ωignore_endΩ*/export default DraftList__SvelteComponent_;