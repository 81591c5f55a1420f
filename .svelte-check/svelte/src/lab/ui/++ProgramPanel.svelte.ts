///<reference types="svelte" />
;
  import { onDestroy } from 'svelte';
  import { decodeText } from '../../../sim-core/assembler/files/text.ts';
  import { segmentWords, writeImage } from '../../../sim-core/assembler/files/write-image.ts';
  import { LIMITS } from '../../../sim-core/assembler/limits.ts';
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
<<<<<<< HEAD
  import { layoutOf } from '../../../sim-core/machines/memory-map.ts';
  import { type Machine, PRESET_NAMES, type SettingName } from '../../../sim-core/machines/settings.ts';
  import { TRACED_PIPELINES } from '../reference.ts';
=======
  import { layoutOf } from '../../../sim-core/machine/layout.ts';
  import { type Machine, PRESET_NAMES, type SettingName } from '../../../sim-core/machine/settings.ts';
  import { TRACED_PIPELINES } from '../compare/reference.ts';
>>>>>>> 9260f05 (Untangle the folders of src, and name things plainly)
  import { TRACE_FORMATS, type TraceFormat } from '../trace.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { machineOf } from '../../views/machine-of.ts';
  import MachineControls from '../../notebook/run/MachineControls.svelte';
  import ProgramEditor from '../../notebook/editor/ProgramEditor.svelte';
  import type { Remark } from '../../notebook/editor/remark.ts';
  import { download } from '../../ui/download.ts';
  import { Errand } from './errand.svelte.ts';
  import FileButton from './FileButton.svelte';
  import type { Subject } from './jobs.ts';
  import Progress from './Progress.svelte';
;

  interface Props {
    source: string;
    example: string;
    isa: IsaName;
    machine: Machine;
    subject: Subject | undefined;
    remarks: readonly Remark[];
    locale: Locale;
    onedit: (source: string) => void;
    onmachine: (machine: Machine) => void;
  };function $$render() {


  const { source, example, isa, machine, subject, remarks, locale, onedit, onmachine }: Props = $props();
  const text = $derived(labPageMessages[locale]);

  const PRESETS = PRESET_NAMES.filter((name) => TRACED_PIPELINES.includes(machineOf(name).pipeline));
  // prettier-ignore
  const SETTINGS: SettingName[] = [
    'forwarding', 'registerFile', 'storeForwarding', 'hazardCheck', 'memory', 'branchStage', 'jumpStage',
    'jumpRegisterStage', 'delaySlot', 'predictor', 'targetFrom', 'btbEntries', 'btbJumps',
  ];
  const layout = $derived(layoutOf(machine.platform, isa));
  const timing: Machine = $derived({
    ...machine,
    platform: machine.platform === 'lab' ? 'standard' : machine.platform,
  });
  const errand = new Errand();
  onDestroy(() => errand.stop());
  let notice = $state('');

  async function open(file: File): Promise<void> {
    notice = file.size > LIMITS.file ? text.tooLarge : '';
    if (!notice) onedit(decodeText(new Uint8Array(await file.arrayBuffer())));
  }

  function saveImages({ program }: Subject, format: 'hex' | 'logisim'): void {
    for (const segment of ['text', 'data'] as const) {
      const image = segmentWords(program, segment, layout);
      const isThere = image !== undefined && image.words.length > 0;
      if (isThere) download(`${segment}.${format}`, writeImage(image.words, format));
      notice = isThere && segment === 'data' ? text.program.data : '';
    }
  }

  function saveTrace(of: Subject, format: TraceFormat): void {
    errand.run('trace', [of, format], ({ file, limit }) => {
      download(`reference.${format}`, file);
      notice = limit === undefined ? '' : text.program.traceLimit(limit);
    });
  }

  /** Where the program lies in memory is chosen apart from the timing, so a preset leaves it alone. */
  function chooseTiming(chosen: Machine): void {
    onmachine(chosen.platform === 'standard' ? { ...chosen, platform: machine.platform } : chosen);
  }
;
async () => {


 { svelteHTML.createElement("div", { "class":`row`,});
   { const $$_slortnoCenihcaM1C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM1C({ target: __sveltets_2_any(), props: {        "machine":timing,"controls":[{ name: 'preset', values: PRESETS }],locale,"onchange":chooseTiming,}});}
   { const $$_slortnoCenihcaM1C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM1C({ target: __sveltets_2_any(), props: {        "machine":machineOf({ platform: machine.platform }),"controls":[{ name: 'platform' }],locale,"onchange":({ platform }) => onmachine({ ...machine, platform }),}});}
   { svelteHTML.createElement("span", { "class":`fs-field`,});text.program.layout(hex(layout.text, 1), hex(layout.data, 1)); }
 }
 { svelteHTML.createElement("details", {});
   { svelteHTML.createElement("summary", {});text.program.more; }
   { const $$_slortnoCenihcaM1C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM1C({ target: __sveltets_2_any(), props: {        "machine":timing,"controls":SETTINGS.map((name) => ({ name })),locale,"onchange":chooseTiming,}});}
 }
 { svelteHTML.createElement("div", { "class":`editor`,}); { const $$_rotidEmargorP1C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP1C({ target: __sveltets_2_any(), props: {    source,remarks,locale,onedit,}});} }
 { svelteHTML.createElement("div", { "class":`row`,});
   { const $$_nottuBeliF1C = __sveltets_2_ensureComponent(FileButton); new $$_nottuBeliF1C({ target: __sveltets_2_any(), props: {    "label":text.program.open,"onfile":open,}});}
  if(source !== example){
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => onedit(example),});
      text.program.restore;
     }
  }
 }
 { svelteHTML.createElement("div", {     "class":`row`,"role":`group`,"aria-label":text.program.download,});
   { svelteHTML.createElement("span", { "class":`fs-field`,});text.program.download; }
     for(let format of __sveltets_2_ensureArray((['hex', 'logisim'] as const))){format;
     { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"disabled":!subject,"onclick":() => subject && saveImages(subject, format),});
      text.program.files[format];
     }
  }
     for(let format of __sveltets_2_ensureArray(TRACE_FORMATS)){format;
     { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"disabled":!subject,"onclick":() => subject && saveTrace(subject, format),});
      text.program.files[format];
     }
  }
   { const $$_ssergorP1C = __sveltets_2_ensureComponent(Progress); new $$_ssergorP1C({ target: __sveltets_2_any(), props: {  errand,locale,}});}
 }
if(notice){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`status`,});notice; }}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The program and the machine, and the files that a test bench needs of them. */
const ProgramPanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ProgramPanel__SvelteComponent_ = ReturnType<typeof ProgramPanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default ProgramPanel__SvelteComponent_;