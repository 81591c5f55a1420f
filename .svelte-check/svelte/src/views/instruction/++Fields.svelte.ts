///<reference types="svelte" />
;
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { instructionMessages } from '../../messages/views/instruction/index.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { ViewProps } from '../view.ts';
  import { binary } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { codeOf, instructionsIn } from '../parts/text.ts';
  import { bitsOf, fieldsOf, type Meaning, type Piece } from './fields.ts';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const words = $derived(instructionMessages[locale]);
  const isa = $derived(run.program.isa);
  const code = $derived(codeOf(run.program, run.machine));

  const current = $derived.by(() => {
    const held = run.record.occupants.flatMap((occupant) => ('instruction' in occupant ? [occupant] : []));
    return (held.find(({ stage }) => stage === 'ID') ?? held.at(0))?.instruction.address ?? run.state.pc;
  });
  const instruction = $derived(code.at((run.pointed ?? current) | 0));
  const fields = $derived(instruction.spec.format ? fieldsOf(isa, instruction) : []);
  const pieces = $derived(
    fields
      .flatMap(({ pieces, meaning }) => pieces.map((piece) => ({ ...piece, meaning })))
      .sort((a, b) => b.high - a.high),
  );
  /** The table keeps room for the program's longest format. */
  const rows = $derived(
    Math.max(
      1,
      ...[...new Map(instructionsIn(code).map((one) => [one.spec, one])).values()].map(
        (one) => fieldsOf(isa, one).length,
      ),
    ),
  );

  const range = ({ high, low }: Piece): string => (high === low ? `${high}` : `${high}–${low}`);

  /** A field takes the colour of the stage that uses it. */
  function stageOf(meaning: Meaning): string {
    if (meaning === 'unused' || meaning === 'family' || meaning === 'operation') return '';
    if (meaning === 'written' || meaning === 'updated') return 'WB';
    if (meaning === 'read' || meaning === 'base' || meaning === 'stored') return 'ID';
    return meaning === 'words' || meaning === 'bytes' || meaning === 'region' ? 'IF' : 'EX';
  }
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`fields`,"title":words.fields,}});
   { svelteHTML.createElement("p", { "class":`subject`,});
     { svelteHTML.createElement("code", { });run.pointed !== undefined;code.info(instruction).text; }
     { svelteHTML.createElement("span", { "class":`fs-note`,});
      if(fields.length > 0){words.format(instruction.spec.format); }
       { svelteHTML.createElement("span", { "class":`fs-mono`,});hex(instruction.word); }
     }
   }
   { svelteHTML.createElement("div", {   "class":`word`,"aria-hidden":`true`,});
       for(let piece of __sveltets_2_ensureArray(pieces)){piece.high;
      const width = piece.high - piece.low + 1;
       { svelteHTML.createElement("div", {    "class":`piece`,...__sveltets_2_empty({"data-stage":stageOf(piece.meaning)}),});__sveltets_2_ensureType(String, Number, ` ${width}`);
         { svelteHTML.createElement("span", {  "class":`ends`,});width === 1;
           { svelteHTML.createElement("span", {});piece.high; }if(width > 1){ { svelteHTML.createElement("span", {});piece.low; }}
         }
         { svelteHTML.createElement("span", {  "class":`bits`,});piece.meaning === 'unused';
              for(let bit of __sveltets_2_ensureArray((binary(bitsOf(instruction.word, piece), width)))){let i = 1;i; { svelteHTML.createElement("span", {});bit; }}
         }
         { svelteHTML.createElement("span", { "class":`label`,});piece.label; }
       }
    }
   }
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":words.fields,"height":`${(rows + 1) * 1.8 + 0.2}rem`,}});
     { svelteHTML.createElement("table", { "class":`fs-table`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
             for(let column of __sveltets_2_ensureArray(Object.values(words.columns))){column; { svelteHTML.createElement("th", { "scope":`col`,});column; }}
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let field of __sveltets_2_ensureArray(fields)){field.pieces[0].high;
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", {     "scope":`row`,"class":`fs-mono`,...__sveltets_2_empty({"data-stage":stageOf(field.meaning)}),});field.name; }
             { svelteHTML.createElement("td", { "class":`fs-note`,});field.pieces.map(range).join(', '); }
             { svelteHTML.createElement("td", { "class":`fs-mono`,});field.value; }
             { svelteHTML.createElement("td", {}); { const $$_ecnetneS6C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS6C({ target: __sveltets_2_any(), props: {  "text":words.meanings[field.meaning](field.detail),}});} }
           }
        }
           { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("td", { "colspan":4,});words.notAnInstruction; } }
        
       }
     }
   Scroll}
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The bits of the instruction that is pointed at, or else of the one being decoded. */
const Fields__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Fields__SvelteComponent_ = ReturnType<typeof Fields__SvelteComponent_>;
/*Ωignore_endΩ*/export default Fields__SvelteComponent_;