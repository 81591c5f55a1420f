///<reference types="svelte" />
;
  import type { InstructionKind } from '../../../sim-core/isa/instruction.ts';
  import { LOSS_KINDS } from '../../../sim-core/records/result.ts';
  import { performanceMessages } from '../../messages/views/performance/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import Bar from './Bar.svelte';
  import Key from './Key.svelte';
  import { SHARES, sharesOf, totalOf } from './shares.ts';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const words = $derived(performanceMessages[locale]);
  const { result } = $derived(run);
  const MAX_LINES = 200;
  const VISIBLE_LINES = 14;

  type Row = readonly [name: string, value: number | undefined, part?: boolean];
  const ifAny = (rows: Row[]): Row[] => rows.filter(([, value]) => value);
  const groups = $derived.by((): Record<keyof typeof words.groups, Row[]> => {
    const { cycles, instructions, classes, lost, branches, predictions } = result;
    const [data, ...others] = LOSS_KINDS.map((kind): Row => [words.losses[kind], lost[kind]]);
    return {
      run: [
        [words.cycles, cycles],
        [words.instructions, instructions],
        [words.cpi, instructions > 0 ? cycles / instructions : undefined],
        [words.squashed, result.squashed],
        ...ifAny([
          [words.exceptions, result.exceptions],
          [words.interrupts, result.interrupts],
        ]),
      ],
      classes: ifAny(
        (Object.keys(classes) as InstructionKind[]).map((kind) => [words.classes[kind], classes[kind]]),
      ),
      lost: [data, [words.loadUse, result.loadUseStalls, true], ...others],
      transfers: [
        [words.branches, branches.total],
        [words.taken, branches.taken, true],
        [words.jumps, result.jumps],
        [words.right, predictions.right],
        [words.wrong, predictions.wrong],
      ],
    };
  });

  const shares = $derived(sharesOf(result));
  const kinds = $derived(LOSS_KINDS.filter((kind) => result.lost[kind] > 0));
  const costliest = $derived(
    result.lines.toSorted((a, b) => totalOf(b.lost) - totalOf(a.lost)).slice(0, MAX_LINES),
  );
  const lines = $derived(costliest.toSorted((a, b) => a.address - b.address));
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`report`,"title":words.report,}});
   { const $$_raB1C = __sveltets_2_ensureComponent(Bar); new $$_raB1C({ target: __sveltets_2_any(), props: {   shares,"scale":result.cycles,}});}
   { const $$_yeK1C = __sveltets_2_ensureComponent(Key); new $$_yeK1C({ target: __sveltets_2_any(), props: {   "entries":SHARES.filter((share) => shares[share]).map((share) => [
      share,
      `${words.shares[share]} ${decimal(shares[share] ?? 0)}`,
    ]),}});}
   { svelteHTML.createElement("div", { "class":`groups`,});
       for(let [group, rows] of __sveltets_2_ensureArray(Object.entries(groups))){group;
       { svelteHTML.createElement("table", { "class":`fs-table`,});
         { svelteHTML.createElement("thead", {});
           { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("th", {   "scope":`colgroup`,"colspan":2,});words.groups[group as keyof typeof groups]; } }
         }
         { svelteHTML.createElement("tbody", {});
             for(let [name, value, part] of __sveltets_2_ensureArray(rows)){name;
             { svelteHTML.createElement("tr", {});
               { svelteHTML.createElement("th", {  "scope":`row`,});part;name; } { svelteHTML.createElement("td", { "class":`fs-amount`,});
                value === undefined ? '–' : decimal(value, 3);
               }
             }
          }
         }
       }
    }
   }
   { svelteHTML.createElement("p", { "class":`fs-subtitle`,});words.byLine; }
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":words.byLine,"height":lines.length > VISIBLE_LINES ? '24rem' : undefined,}});
     { svelteHTML.createElement("table", { "class":`fs-table lines`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", {   "scope":`col`,"class":`fs-amount`,});words.line; }
           { svelteHTML.createElement("th", { "scope":`col`,});words.source; }
           { svelteHTML.createElement("th", {   "scope":`col`,"class":`fs-amount`,});words.executed; }
             for(let kind of __sveltets_2_ensureArray(kinds)){kind; { svelteHTML.createElement("th", {   "scope":`col`,"class":`fs-amount`,});words.losses[kind]; }}
           { svelteHTML.createElement("td", { "class":`chart`,}); }
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let line of __sveltets_2_ensureArray(lines)){line.address;
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("td", { "class":`fs-amount fs-note`,});line.line ?? '–'; }
             { svelteHTML.createElement("th", { "scope":`row`,}); { const $$_noitcurtsnI6C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI6C({ target: __sveltets_2_any(), props: {   run,"of":line,}});} }
             { svelteHTML.createElement("td", { "class":`fs-amount`,});decimal(line.instructions); }
               for(let kind of __sveltets_2_ensureArray(kinds)){kind; { svelteHTML.createElement("td", {  "class":`fs-amount`,});!line.lost[kind];
                line.lost[kind] ? decimal(line.lost[kind]) : '·';
               }}
             { svelteHTML.createElement("td", { "class":`chart`,}); { const $$_raB6C = __sveltets_2_ensureComponent(Bar); new $$_raB6C({ target: __sveltets_2_any(), props: {    "shares":line.lost,"scale":totalOf(costliest[0].lost),}});} }
           }
        }
       }
     }
   Scroll}
   { svelteHTML.createElement("p", { "class":`fs-note`,});
    words.blame;
    result.lines.length > MAX_LINES ? words.costliest(MAX_LINES, decimal(result.lines.length)) : '';
   }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The totals that a lab report asks for, and the lines that lost the cycles. */
const Report__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Report__SvelteComponent_ = ReturnType<typeof Report__SvelteComponent_>;
/*Ωignore_endΩ*/export default Report__SvelteComponent_;