///<reference types="svelte" />
;
  import { type ComponentProps, onMount } from 'svelte';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import Workbench from './Workbench.svelte';
function $$render() {


  const props: ComponentProps<typeof Workbench> = $props();
  let mounted = $state(false);
  onMount(() => (mounted = true));
;
async () => {


if(mounted){ { const $$_hcnebkroW0C = __sveltets_2_ensureComponent(Workbench); new $$_hcnebkroW0C({ target: __sveltets_2_any(), props: { ...props,}});}}else{ { svelteHTML.createElement("p", {});workbenchMessages[props.locale].needsScript; }}
};
return { props: {} as any as ComponentProps<typeof Workbench>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/**
 * Starts the workbench once it is in a browser. Astro's `client:only` would do that too, but it leaves
 * out the styles of every component that some other page draws during the build.
 */
const WorkbenchPage__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type WorkbenchPage__SvelteComponent_ = ReturnType<typeof WorkbenchPage__SvelteComponent_>;
/*Ωignore_endΩ*/export default WorkbenchPage__SvelteComponent_;