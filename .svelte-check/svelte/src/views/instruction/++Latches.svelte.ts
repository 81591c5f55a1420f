///<reference types="svelte" />
;
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import type { Latches } from '../../../sim-core/records/record.ts';
  import { instructionMessages } from '../../messages/views/instruction/index.ts';
  import type { ViewProps } from '../view.ts';
  import { RADIXES, valueText } from '../parts/numbers.ts';
  import { oneOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import StageHolder from '../parts/StageHolder.svelte';
  import { reaches, signalsOf, signalText } from './signals.ts';

;type $$ComponentProps =  ViewProps & { radix?: string };function $$render() {


  const { run, locale, radix }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(instructionMessages[locale]);
  const latches = $derived(run.machine.pipeline === 'five-stage' ? run.record.datapath?.latches : undefined);
  const signals = $derived(signalsOf(run.program.isa, run.machine).filter(({ key }) => key !== 'aluControl'));

  const value = (word: number): string => valueText(oneOf('radix', radix, RADIXES), word);
  const register = (cell: number): string => (cell ? registerName(run.program.isa, cell) : '–');
  /** A transfer's outcome is carried only as far as the stage that acts on it. */
  const outcome = (stage: 'MEM' | 'WB', { taken, target }: Latches['memWb' | 'exMem']): object =>
    signals.some((signal) => (signal.key === 'branch' || signal.key === 'jump') && reaches(signal, stage))
      ? { taken: taken ? '1' : '0', target: hex(target) }
      : {};

  const cards = $derived.by(() => {
    if (!latches) return [];
    const { ifId, idEx, exMem, memWb } = latches;
    return [
      { name: 'IF/ID', stage: 'ID', latch: ifId, contents: { word: hex(ifId.word) } },
      {
        name: 'ID/EX',
        stage: 'EX',
        latch: idEx,
        contents: {
          a: value(idEx.a),
          b: value(idEx.b),
          imm: value(idEx.imm),
          sources: `${register(idEx.srcA)}, ${register(idEx.srcB)}`,
          dest: register(idEx.dest),
        },
      },
      {
        name: 'EX/MEM',
        stage: 'MEM',
        latch: exMem,
        contents: {
          aluResult: value(exMem.aluResult),
          storeData: value(exMem.storeData),
          ...outcome('MEM', exMem),
          dest: register(exMem.dest),
        },
      },
      {
        name: 'MEM/WB',
        stage: 'WB',
        latch: memWb,
        contents: {
          aluResult: value(memWb.aluResult),
          memoryData: value(memWb.memoryData),
          ...outcome('WB', memWb),
          dest: register(memWb.dest),
        },
      },
    ] as const;
  });
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`latches`,"title":words.latches,}});
   { svelteHTML.createElement("div", { "class":`cards`,});
       for(let { name, stage, latch, contents } of __sveltets_2_ensureArray(cards)){name;
       { svelteHTML.createElement("div", {        "class":`card`,"role":`group`,"aria-label":name,...__sveltets_2_empty({"data-stage":stage}),});!latch.instruction;
         { svelteHTML.createElement("p", { "class":`name`,});name; }
         { const $$_redloHegatS3C = __sveltets_2_ensureComponent(StageHolder); new $$_redloHegatS3C({ target: __sveltets_2_any(), props: {   run,locale,stage,}});}
         { svelteHTML.createElement("dl", {});
             for(let [key, text] of __sveltets_2_ensureArray((Object.entries({ pc: hex(latch.pc), ...contents })))){key;
             { svelteHTML.createElement("div", {});
               { svelteHTML.createElement("dt", {});words.contents[key as keyof typeof words.contents]; }
               { svelteHTML.createElement("dd", { "class":`fs-mono`,});text; }
             }
          }
         }
        if('control' in latch){
           { svelteHTML.createElement("ul", { "aria-label":words.control,});
               for(let signal of __sveltets_2_ensureArray((signals.filter((signal) => reaches(signal, stage))))){signal.key;
              const text = signalText(signal, latch.control, undefined);
               { svelteHTML.createElement("li", {   ...__sveltets_2_empty({"data-stage":signal.stage}),});text.includes('1');
                signal.name;  { svelteHTML.createElement("span", { "class":`fs-mono`,});text; }
               }
            }
           }
        }
       }
    }
   }
   { svelteHTML.createElement("p", { "class":`fs-note`,});latches ? words.latchKey : words.noLatches; }
 Panel}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What the four pipeline registers hold during the cursor's cycle. */
const Latches__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Latches__SvelteComponent_ = ReturnType<typeof Latches__SvelteComponent_>;
/*Ωignore_endΩ*/export default Latches__SvelteComponent_;