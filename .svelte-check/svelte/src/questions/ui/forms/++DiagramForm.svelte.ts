///<reference types="svelte" />
;
  import { STAGES } from '../../../../sim-core/records/record.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';
  import Grid from './Grid.svelte';
  import { moveInGrid } from './grid-keys.ts';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'diagram'> = $props();
  const { rows, columns, stages } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  const cycles = $derived(Array.from({ length: columns }, (_, i) => i));
  const STALL = '*';

  let chosen: readonly [row: number, column: number] | undefined = $state();
  /** The one cell that Tab stops at, and that the buttons fill. */
  const [row, column] = $derived.by(() => {
    const open = Math.max(
      rows.findIndex(({ given }) => !given),
      0,
    );
    return chosen ?? [open, Math.min(open, columns - 1)];
  });

  const stageOf = (cell: string): string | undefined =>
    STAGES.find((stage) => stage === cell.trim().toUpperCase());
  const write = (r: number, c: number, cell: string): void =>
    onanswer(answer.with(r, answer[r].with(c, cell)));

  /** After a row's last stage, the next row most often starts one cycle after this one did. */
  function stamp(cell: string): void {
    const start = answer[row].with(column, cell).findIndex(Boolean);
    const ends = cell === stages.at(-1) && row + 1 < rows.length;
    write(row, column, cell);
    chosen = ends ? [row + 1, Math.min(start + 1, columns - 1)] : [row, Math.min(column + 1, columns - 1)];
  }
;
async () => {

if(stages.length > 1){ { svelteHTML.createElement("p", { "class":`help fs-screen-only`,});text.gridHelp; }}
 { const $$_dirG0C = __sveltets_2_ensureComponent(Grid); new $$_dirG0C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"corner":text.instruction,columns,"watched":wrong[0] ?? chosen?.join(':'),}});
      for(let { text: instruction, given } of __sveltets_2_ensureArray(rows)){let r = 1;r;
     { svelteHTML.createElement("tr", {  "translate":`no`,});__sveltets_2_ensureType(String, Number, columns);
       { svelteHTML.createElement("th", { "scope":`row`,}); { svelteHTML.createElement("code", {});instruction; } }
         for(let c of __sveltets_2_ensureArray(cycles)){c;
        const cell = (given ?? answer[r])[c] ?? '';
         { svelteHTML.createElement("td", {});
          if(given){
             { svelteHTML.createElement("span", {   "class":`cell`,...__sveltets_2_empty({"data-stage":stageOf(cell)}),});cell; }
          }else{
             { svelteHTML.createElement("input", {                       ...PLAIN_INPUT,"class":`cell`,...__sveltets_2_empty({"data-stage":stageOf(cell)}),...__sveltets_2_empty({"data-at":`${r}:${c}`}),"tabindex":r === row && c === column ? 0 : -1,"aria-label":text.cell(r + 1, instruction, c + 1),"aria-invalid":wrong[0] === `${r}:${c}`,"value":cell,"onfocus":() => (chosen = [r, c]),"onkeydown":moveInGrid,"oninput":(event) => write(r, c, event.currentTarget.value),});r === row && c === column;}
          }
         }
      }
     }
  }
 Grid}
 { svelteHTML.createElement("div", {     "class":`palette fs-screen-only`,"role":`group`,"aria-label":text.palette,});
     for(let stage of __sveltets_2_ensureArray(stages)){stage;
     { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button`,...__sveltets_2_empty({"data-stage":stageOf(stage)}),"onclick":() => stamp(stage),});
      stage;
     }
  }
  if(stages.length > 1){ { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => stamp(STALL),});
      text.stall;
     }}
   { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => stamp(''),});text.blank; }
 }


};
return { props: {} as any as FormProps<'diagram'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const DiagramForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DiagramForm__SvelteComponent_ = ReturnType<typeof DiagramForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default DiagramForm__SvelteComponent_;