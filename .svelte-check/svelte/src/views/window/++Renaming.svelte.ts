///<reference types="svelte" />
;
  import { isFloatCell } from '../../../sim-core/isa/cells.ts';
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import { windowMessages } from '../../messages/views/window/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { valueText } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
function $$render() {
 const headings/*Ωignore_positionΩ*/ = (names: string[])/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("thead", {});
     { svelteHTML.createElement("tr", {});
         for(let heading of __sveltets_2_ensureArray(names)){heading; { svelteHTML.createElement("th", { "scope":`col`,});heading; }}
     }
   }
};return __sveltets_2_any(0)};

  const { run, locale }: ViewProps = $props();
  const text = $derived(windowMessages[locale]);
  const renaming = $derived(run.record.window?.renaming);
  const broadcast = $derived(new Set(run.record.window?.bus.map(({ id }) => id)));
  const name = (cell: number): string => registerName(run.program.isa, cell);
  /** The bits of a floating-point value would say nothing here. */
  const held = (cell: number, value: number): string =>
    isFloatCell(cell) ? text.ready : `= ${valueText('auto', value)}`;
  const tagText = (tag: number): string => `#${tag}`;

  /** Each table keeps the room that it needs at its fullest, so that stepping moves nothing. */
  const room = (part: 'buffer' | 'stations'): string =>
    `${2.4 + 1.85 * Math.min(16, Math.max(...run.window.map(({ window }) => window?.renaming?.[part].length ?? 0)))}rem`;
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`renaming`,"title":text.renaming,}});
  if(renaming){
     { svelteHTML.createElement("div", {     "class":`names`,"role":`group`,"aria-label":text.table,});
       { svelteHTML.createElement("p", { "class":`fs-subtitle`,});text.table; }
         for(let { cell, tag } of __sveltets_2_ensureArray(renaming.table)){cell;
         { svelteHTML.createElement("code", {});name(cell);  tagText(tag); }
      }
         { svelteHTML.createElement("span", { "class":`fs-note`,});text.noRenames; }
      
     }
     { svelteHTML.createElement("div", { "class":`tables`,});
       { svelteHTML.createElement("div", {});
         { svelteHTML.createElement("p", { "class":`fs-subtitle`,});text.buffer; }
         { const $$_llorcS3C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS3C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":text.buffer,"height":room('buffer'),}});
           { svelteHTML.createElement("table", { "class":`fs-table`,});
            ;__sveltets_2_ensureSnippet(headings([text.tag, text.instruction, text.state, text.result]));
             { svelteHTML.createElement("tbody", {});
                 for(let { tag, instruction, state, dest, value, fault } of __sveltets_2_ensureArray(renaming.buffer)){instruction.id;
                 { svelteHTML.createElement("tr", { });broadcast.has(instruction.id);
                   { svelteHTML.createElement("th", {   "scope":`row`,"class":`fs-mono`,});tagText(tag); }
                   { svelteHTML.createElement("td", {}); { const $$_noitcurtsnI8C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI8C({ target: __sveltets_2_any(), props: {   run,"of":instruction,}});} }
                   { svelteHTML.createElement("td", {});fault ? text.faulted : text.states[state]; }
                   { svelteHTML.createElement("td", { "class":`fs-mono`,});
                    dest ? `${name(dest)} ${value === undefined ? '= ?' : held(dest, value)}` : '';
                   }
                 }
              }
             }
           }
         Scroll}
       }
       { svelteHTML.createElement("div", {});
         { svelteHTML.createElement("p", { "class":`fs-subtitle`,});text.stations; }
         { const $$_llorcS3C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS3C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":text.stations,"height":room('stations'),}});
           { svelteHTML.createElement("table", { "class":`fs-table`,});
            ;__sveltets_2_ensureSnippet(headings([text.tag, text.unitHeading, text.operands, text.state]));
             { svelteHTML.createElement("tbody", {});
                 for(let { tag, unit, instruction, operands, executing } of __sveltets_2_ensureArray(renaming.stations)){instruction.id;
                 { svelteHTML.createElement("tr", { });run.pointed === instruction.address;
                   { svelteHTML.createElement("th", {   "scope":`row`,"class":`fs-mono`,});tagText(tag); }
                   { svelteHTML.createElement("td", {});text.unit[unit]; }
                   { svelteHTML.createElement("td", {});
                        for(let { cell, value = 0, waitsFor } of __sveltets_2_ensureArray(operands)){let i = 1;i;
                       { svelteHTML.createElement("span", {  "class":`operand`,});waitsFor !== undefined;
                         { svelteHTML.createElement("code", {});name(cell); }
                        waitsFor === undefined ? held(cell, value) : text.waitsFor(tagText(waitsFor));
                       }
                    }
                   }
                   { svelteHTML.createElement("td", {});text.states[executing ? 'executing' : 'waiting']; }
                 }
              }
             }
           }
         Scroll}
       }
     }
  }
   { svelteHTML.createElement("p", { "class":`fs-note`,});renaming ? text.renamingKey : text.noRenaming; }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The out-of-order machine's reorder buffer, reservation stations and rename table. */
const Renaming__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Renaming__SvelteComponent_ = ReturnType<typeof Renaming__SvelteComponent_>;
/*Ωignore_endΩ*/export default Renaming__SvelteComponent_;