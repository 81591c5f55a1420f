///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import { stateMessages } from '../../messages/views/state/index.ts';
  import { watchChoices } from '../choices.svelte.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { RADIXES, valueText } from '../parts/numbers.ts';
  import { numberIn, oneOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { dataExtent, dataLabels, pageFrom, readAddress } from './addresses.ts';
  import RadixChoice from './RadixChoice.svelte';
  import Values from './Values.svelte';

;type $$ComponentProps =  ViewProps & { address?: string; words?: string | number; radix?: string };function $$render() {


  const {
    run,
    locale,
    onchoose,
    ...options
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(stateMessages[locale]);

  let radix = $state(untrack(() => oneOf('radix', options.radix, RADIXES)));
  /** A region, or what `readAddress` takes. */
  let place = $state(untrack(() => String(options.address ?? 'data')));
  const region = $derived(place === 'data' || place === 'stack' ? place : undefined);
  // A reader's edit may take the label away, so only the build refuses it.
  if (import.meta.env.SSR && untrack(() => !region && readAddress(place, run.program) === undefined))
    throw new Error('address is "data", "stack", a label of the program or a number.');
  watchChoices(
    () => ({ radix, address: place }),
    (changed) => onchoose?.(changed),
  );
  let typed = $state('');
  let refused = $state<string>();

  /** The window of a long run moves with the cursor, and must not move the view. */
  const whole = $derived(run.window.length === run.result.cycles ? run.window : []);
  const extent = $derived(dataExtent(run.program, run.machine, run.setup, whole));
  const count = $derived(
    Math.floor(numberIn('words', options.words ?? Math.min(16, Math.ceil(extent.words / 4) * 4), 1, 256)),
  );
  const pointer = $derived(run.program.isa === 'mips32' ? 29 : 2);
  const sp = $derived(run.state.cells[pointer]);
  const start = $derived(
    pageFrom(
      region === 'stack'
        ? sp - (sp % (4 * count))
        : ((region ? undefined : readAddress(place, run.program)) ?? extent.start),
      count,
    ),
  );
  const labels = $derived(dataLabels(run.program, run.machine));
  const writes = $derived(run.record.memoryWrites);
  const values = $derived.by(() => {
    const contents = run.words(start, count);
    return Array.from({ length: count }, (_, i) => {
      const address = start + 4 * i;
      const top = sp !== 0 && sp >>> 2 === address >>> 2 ? `← ${registerName(run.program.isa, pointer)}` : '';
      return {
        name: hex(address),
        aside: `${labels.get(address) ?? ''} ${top}`,
        value: contents ? valueText(radix, contents[i]) : '…',
        written: writes.some((write) => write.address >>> 2 === address >>> 2),
        lit: false,
      };
    });
  });

  function show(wanted: string | number): void {
    place = typeof wanted === 'number' ? hex(pageFrom(wanted, count)) : wanted;
    refused = undefined;
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const address = readAddress(typed, run.program);
    if (address === undefined) refused = typed;
    else show(address);
  }
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`memory`,"title":words.memory,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { const $$_stnemgeS0C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS0C({ target: __sveltets_2_any(), props: {        "label":words.region,"names":words.regions,"value":region,"onchoose":show,}});}
     { const $$_eciohCxidaR0C = __sveltets_2_ensureComponent(RadixChoice); const $$_eciohCxidaR0 = new $$_eciohCxidaR0C({ target: __sveltets_2_any(), props: {   radix,locale,}});/*Ωignore_startΩ*/() => radix = __sveltets_2_any(null);/*Ωignore_endΩ*/$$_eciohCxidaR0.$$bindings = 'radix';}
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
   { const $$_seulaV1C = __sveltets_2_ensureComponent(Values); new $$_seulaV1C({ target: __sveltets_2_any(), props: {     values,"written":words.written,"width":`15rem`,}});}
   { svelteHTML.createElement("div", { "class":`foot`,});
     { svelteHTML.createElement("p", {   "class":`fs-note`,"role":refused === undefined ? undefined : 'alert',});
      if(refused !== undefined){
        words.badAddress(refused);
      } else if (writes.length > 0){
        const [{ by, address }] = writes;
        if(by){ { const $$_noitcurtsnI3C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI3C({ target: __sveltets_2_any(), props: {   run,"of":by,}});}} 
         { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-link fs-mono`,"aria-label":words.showAddress(hex(address)),"onclick":() => show(address),});
          hex(address);
         }
      }else{
        words.noWrite;
      }
     }
     { svelteHTML.createElement("form", {   "class":`fs-screen-only`,"onsubmit":submit,});
       { svelteHTML.createElement("input", {                  "class":`fs-input`,"aria-label":words.address,"placeholder":words.address,"aria-invalid":refused !== undefined,"spellcheck":`false`,"autocapitalize":`off`,"required":true,"bind:value":typed,"oninput":() => (refused = undefined),});/*Ωignore_startΩ*/() => typed = __sveltets_2_any(null);/*Ωignore_endΩ*/}
       { svelteHTML.createElement("button", { "class":`fs-button`,});words.go; }
       { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"aria-label":words.lower,"onclick":() => show(start - 4 * count),});
        
       }
       { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"aria-label":words.higher,"onclick":() => show(start + 4 * count),});
        
       }
     }
   }
 Panel}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A few words of memory at the end of the cursor's cycle. */
const Memory__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Memory__SvelteComponent_ = ReturnType<typeof Memory__SvelteComponent_>;
/*Ωignore_endΩ*/export default Memory__SvelteComponent_;