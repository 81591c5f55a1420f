///<reference types="svelte" />
;
  import type { Count, Group, Tally } from '../../protocol.ts';
  import type { Shown } from '../../../questions/shown.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import { nameMisconception } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
;

  interface Bar extends Count {
    readonly label: string;
    readonly name?: Group['name'];
    readonly detail?: string;
    readonly quoted?: boolean;
  };
;type $$ComponentProps =  { tally: Tally; shown: Shown; locale: Locale; compared: boolean };function $$render() {
 const bar/*Ωignore_positionΩ*/ = (one: Bar, when: keyof Count)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("div", { "class":`bar ${when}`,});
    if(compared){ { svelteHTML.createElement("span", { "class":`when`,});text.when[when]; }}
     { svelteHTML.createElement("div", { "class":`track`,}); { svelteHTML.createElement("div", { });__sveltets_2_ensureType(String, Number, `${percent(one, when)} `); } }
     { svelteHTML.createElement("span", { "class":`figure`,}); { svelteHTML.createElement("b", { ...__sveltets_2_empty({"data-when":when}),});one[when]; } percent(one, when);  }
   }
};return __sveltets_2_any(0)};

  const {
    tally,
    shown,
    locale,
    compared,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(classroomMessages[locale].desk);
  /** A longer answer is a whole table, which is of no use in a list. */
  const SHORT = 40;


  const isPlain = (name: Group['name']): name is keyof typeof text.groups => name in text.groups;
  const barOf = ({ name, answers, count, before }: Group): Bar => ({
    ...{ name, count, before },
    label: isPlain(name) ? text.groups[name] : nameMisconception(name, locale),
    detail: answers
      .filter((vote) => vote.text.length <= SHORT && (vote.count > 0 || count === 0))
      .map((vote) => (answers.length > 1 && vote.count > 0 ? `${vote.text} (×${vote.count})` : vote.text))
      .join('  ·  '),
  });
  const bars: Bar[] = $derived(
    tally.groups?.map(barOf) ?? [
      ...tally.votes.map((vote) => ({ ...vote, label: vote.text, quoted: true })),
      ...(tally.others.count + tally.others.before > 0
        ? [{ ...tally.others, label: shown.kind === 'program' ? text.programs : text.others }]
        : []),
    ],
  );
  const percent = (bar: Count, when: keyof Count): number =>
    Math.round((100 * bar[when]) / (tally.total[when] || 1));
;
async () => {




 { svelteHTML.createElement("section", {...__sveltets_2_empty({"data-histogram":true}),});
   { svelteHTML.createElement("h3", {});text.answers(tally.total.count); }
   { svelteHTML.createElement("ul", {});
        for(let one of __sveltets_2_ensureArray(bars)){let i = 1;i;
       { svelteHTML.createElement("li", {     ...__sveltets_2_empty({"data-group":one.name}),});one.name === 'right';one.name && one.name !== 'right';
         { svelteHTML.createElement("p", { "class":`label`,});
           { svelteHTML.createElement("b", {  });one.quoted;one.quoted && one.label.length > SHORT;
            one.name === 'right' ? '✓ ' : '';one.label;
           }
          if(one.detail){ { svelteHTML.createElement("span", { "class":`detail`,});
              text.wrote;  { svelteHTML.createElement("span", {   "class":`quoted`,"translate":`no`,});one.detail; }
             }}
         }
        if(compared){;__sveltets_2_ensureSnippet(bar(one, 'before'));}
        ;__sveltets_2_ensureSnippet(bar(one, 'count'));
       }
    }
   }
  if(tally.moved){ { svelteHTML.createElement("p", {  "class":`moved`,...__sveltets_2_empty({"data-moved":true}),});text.moved(tally.moved.gained, tally.moved.lost); }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The room's answers: by misconception once they are marked, and as bare votes during a discussion. */
const Histogram__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Histogram__SvelteComponent_ = ReturnType<typeof Histogram__SvelteComponent_>;
/*Ωignore_endΩ*/export default Histogram__SvelteComponent_;