///<reference types="svelte" />
;
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { exceptionsMessages } from '../../messages/views/exceptions/index.ts';
  import type { ViewProps } from '../view.ts';
  import { binary } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import { press } from './press.ts';
  import { segmentsOfWord } from './segments.ts';
  import SevenSegment from './SevenSegment.svelte';
function $$render() {
 const lamp/*Ωignore_positionΩ*/ = (name: string, on: boolean)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("li", {}); { svelteHTML.createElement("span", {     "class":`lamp`,"role":`img`,"aria-label":on ? words.on : words.off,});on; }name; }
};return __sveltets_2_any(0)};

  const { run, locale }: ViewProps = $props();
  const words = $derived(exceptionsMessages[locale]);
  const devices = $derived(run.state.devices);
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`board`,"title":words.boards[devices.platform],}});
  if(devices.platform === 'lab'){
     { svelteHTML.createElement("div", { "class":`board`,});
       { svelteHTML.createElement("div", { "class":`display`,}); { const $$_tnemgeSneveS3C = __sveltets_2_ensureComponent(SevenSegment); new $$_tnemgeSneveS3C({ target: __sveltets_2_any(), props: {   "digits":segmentsOfWord(devices.display),locale,}});} }
       { svelteHTML.createElement("div", { "class":`buttons`,});
           for(let line of __sveltets_2_ensureArray(INTERRUPT_LINES)){line;
           { svelteHTML.createElement("div", { ...__sveltets_2_empty({"data-line":line}),});
             { svelteHTML.createElement("button", {     "type":`button`,"aria-label":words.button(line),"onclick":() => press(run, line),});
              line;
             }
             { svelteHTML.createElement("ul", {});
              ;__sveltets_2_ensureSnippet(lamp(words.lamps.pending, devices.pending.includes(line)));
              ;__sveltets_2_ensureSnippet(lamp(words.lamps.inService, devices.inService.includes(line)));
             }
           }
        }
       }
     }
     { svelteHTML.createElement("p", { "class":`fs-note`,});words.priority; }
  } else if (devices.platform === 'timer-board'){
    const { timer, leds, digits } = devices;
     { svelteHTML.createElement("div", { "class":`board`,});
       { svelteHTML.createElement("div", { "class":`display small`,});
         { const $$_tnemgeSneveS3C = __sveltets_2_ensureComponent(SevenSegment); new $$_tnemgeSneveS3C({ target: __sveltets_2_any(), props: {   "digits":digits.toReversed(),locale,}});}
         { svelteHTML.createElement("div", {     "class":`leds`,"role":`img`,"aria-label":words.leds(binary(leds, 8)),});
              for(let bit of __sveltets_2_ensureArray((binary(leds, 8)))){let i = 1;i; { svelteHTML.createElement("span", {});
               { svelteHTML.createElement("span", {  "class":`lamp`,});bit === '1'; }7 - i;
             }}
         }
       }
       { svelteHTML.createElement("div", { "class":`timer`,});
         { svelteHTML.createElement("p", { "class":`fs-subtitle`,});words.timer; }
         { svelteHTML.createElement("dl", {});
             for(let name of __sveltets_2_ensureArray((['reload', 'count'] as const))){name;
             { svelteHTML.createElement("dt", {});words.timerRegisters[name]; }
             { svelteHTML.createElement("dd", { "class":`fs-mono`,});hex(timer[name]); }
          }
         }
         { svelteHTML.createElement("ul", {});
              for(let name of __sveltets_2_ensureArray(words.timerBits)){let bit = 1;bit;;__sveltets_2_ensureSnippet(lamp(
              name,
              (timer.control & (1 << bit)) !== 0,
            ));}
         }
       }
     }
  }else{
     { svelteHTML.createElement("p", { "class":`fs-note`,});words.noBoard; }
  }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The buttons, lamps and display of the machine's board, at the end of the cursor's cycle. */
const Board__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Board__SvelteComponent_ = ReturnType<typeof Board__SvelteComponent_>;
/*Ωignore_endΩ*/export default Board__SvelteComponent_;