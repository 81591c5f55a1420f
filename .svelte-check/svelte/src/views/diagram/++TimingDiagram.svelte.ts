///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';
  import { occupantsOf } from '../../../sim-core/analysis/diagram.ts';
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { CycleRecord } from '../../../sim-core/records/record.ts';
  import { diagramMessages } from '../../messages/diagram/index.ts';
  import { describeHazards, describeStage } from '../../messages/explain/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import './boxes.css';
  import ByCycle from './ByCycle.svelte';
  import ByInstruction from './ByInstruction.svelte';
  import type { StageCell } from './grid.ts';
  import { type Layout, LAYOUTS } from './layout.ts';
  import Legend from './Legend.svelte';
;

  interface Props {
    records: readonly CycleRecord[];
    isa: IsaName;
    locale: Locale;
    layout?: Layout;
    /** Whether the bubble that a stall inserts has a row. */
    bubbles?: boolean;
    /** The cursor's cycle, which need not be among the records. */
    cursor?: CycleRecord;
    /** For a diagram that appears in order to show that cycle. */
    opensAtCursor?: boolean;
    pointed?: number;
    ongoto?: (cycle: number) => void;
    onpoint?: (address: number | undefined) => void;
    /** Puts the table in a frame of the caller's, through which the records move. */
    frame?: Snippet<[table: Snippet]>;
  };function $$render() {
  const table/*Ωignore_positionΩ*/ = ()/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
  const shared = { records, isa, locale, onchoose };
  if(layout === 'instruction'){
     { const $$_noitcurtsnIyB0C = __sveltets_2_ensureComponent(ByInstruction); new $$_noitcurtsnIyB0C({ target: __sveltets_2_any(), props: {           ...shared,"cycle":record?.cycle,chosen,pointed,"onpoint":(address) => onpoint?.(address),bubbles,"moving":!!frame,}});}
  }else{
     { const $$_elcyCyB0C = __sveltets_2_ensureComponent(ByCycle); new $$_elcyCyB0C({ target: __sveltets_2_any(), props: {       ...shared,"cycle":record?.cycle,chosen,pointed,"onpoint":(address) => onpoint?.(address),}});}
  }
};return __sveltets_2_any(0)};

  let { layout = $bindable('instruction'), ...given }: Props = $props()/*Ωignore_startΩ*/;layout;/*Ωignore_endΩ*/;
  const { records, isa, locale, bubbles = true, cursor, pointed, ongoto, onpoint, frame } = $derived(given);
  const text = $derived(diagramMessages[locale]);

  let scroller: HTMLElement | undefined = $state();
  let picked: StageCell | undefined = $state.raw();
  const record = $derived(cursor ?? records.find(({ cycle }) => cycle === picked?.cycle));
  const chosen = $derived(picked?.cycle === record?.cycle ? picked : undefined);
  const sentence = $derived(
    record &&
      (chosen
        ? describeStage(record, chosen.stage, isa, locale, chosen.id)
        : describeHazards(record, isa, locale)),
  );
  /** False until the cursor first moves, so that hydration scrolls nothing. */
  let following = false;

  function onchoose({ cycle, stage, id }: StageCell): void {
    picked = { cycle, stage, id };
    ongoto?.(cycle);
    const occupant = occupantsOf(records[cycle - records[0].cycle], stage, id).at(0);
    onpoint?.(occupant && 'instruction' in occupant ? occupant.instruction.address : undefined);
  }

  // Keeps the cursor in sight, without moving the page.
  $effect(() => {
    void [record, chosen];
    if (!following && !given.opensAtCursor) return void (following = true);
    const request = requestAnimationFrame(() => {
      const mark = scroller?.querySelector('[aria-selected]') ?? scroller?.querySelector('[data-cursor]');
      const pinned = scroller?.querySelector('[data-pinned]');
      if (!scroller || !mark || !pinned) return;
      const { left, right } = mark.getBoundingClientRect();
      const [start, end] = [pinned.getBoundingClientRect().right, scroller.getBoundingClientRect().right];
      scroller.scrollBy(Math.min(left - start, Math.max(right - end, 0)), 0);
    });
    return () => cancelAnimationFrame(request);
  });
;
async () => {




 { svelteHTML.createElement("div", { "class":`diagram`,});
   { svelteHTML.createElement("div", { "class":`frame`,});
    if(frame){
      ;__sveltets_2_ensureSnippet(frame(table));
    }else{
       { const $$_div2 = svelteHTML.createElement("div", {  "class":`scroller fs-more`,});scroller = $$_div2;;__sveltets_2_ensureSnippet(table()); }
    }
   }
   { svelteHTML.createElement("div", { "class":`foot`,});
     { svelteHTML.createElement("p", {   "class":`sentence`,...__sveltets_2_empty({"data-sentence":true}),"aria-live":chosen ? 'polite' : 'off',});
      if(record && sentence){
         { svelteHTML.createElement("b", {});text.inCycle(record.cycle); }
         { const $$_ecnetneS3C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS3C({ target: __sveltets_2_any(), props: {  "text":sentence,}});}
      }else{
         { svelteHTML.createElement("span", { "class":`hint fs-screen-only`,});text.hint; }
      }
     }
     { svelteHTML.createElement("div", { "class":`key`,});
       { svelteHTML.createElement("div", {     "class":`fs-segments`,"role":`group`,"aria-label":text.layout,});
           for(let name of __sveltets_2_ensureArray(LAYOUTS)){name;
           { svelteHTML.createElement("button", {     "type":`button`,"aria-pressed":layout === name,"onclick":() => (layout = name),});
            text.layouts[name];
           }
        }
       }
       { const $$_dnegeL3C = __sveltets_2_ensureComponent(Legend); new $$_dnegeL3C({ target: __sveltets_2_any(), props: {  records,locale,}});}
     }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings('layout'), slots: {}, events: {} }}
/**
 * A timing diagram of consecutive cycles, with a sentence about the chosen cell.
 * It needs only `records`, `isa` and `locale`. The other props link it to a cursor.
 */
const TimingDiagram__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type TimingDiagram__SvelteComponent_ = ReturnType<typeof TimingDiagram__SvelteComponent_>;
/*Ωignore_endΩ*/export default TimingDiagram__SvelteComponent_;