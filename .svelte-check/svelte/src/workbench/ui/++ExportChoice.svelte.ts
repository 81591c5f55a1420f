///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { exportMessages } from '../../messages/export/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { stemOf } from '../../ui/download.ts';
  import ExportPanel from '../../views/export/ExportPanel.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let figure = $state(
    untrack(
      () => viewsOf(bench.work.views).find((name) => name === 'diagram' || name === 'datapath') ?? 'diagram',
    ),
  );
;
async () => {


 { svelteHTML.createElement("div", {});
   { const $$_stnemgeS1C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS1C({ target: __sveltets_2_any(), props: {         "label":workbenchMessages[locale].figure,"names":exportMessages[locale].figures,"value":figure,"onchoose":(name) => (figure = name),}});}
 }
 { const $$_lenaPtropxE0C = __sveltets_2_ensureComponent(ExportPanel); new $$_lenaPtropxE0C({ target: __sveltets_2_any(), props: {         "run":bench.run,locale,figure,"stem":stemOf(bench.fileNames[0]),"options":bench.work.options?.[figure] ?? {},}});}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Exports either figure of the open work, starting with the one that is on show. */
const ExportChoice__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ExportChoice__SvelteComponent_ = ReturnType<typeof ExportChoice__SvelteComponent_>;
/*Ωignore_endΩ*/export default ExportChoice__SvelteComponent_;