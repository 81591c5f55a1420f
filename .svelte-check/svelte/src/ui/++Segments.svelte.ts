///<reference types="svelte" />
;function $$render<Value extends string>() {

  interface Props {
    label: string;
    names: Readonly<Record<Value, string>>;
    value: Value | undefined;
    onchoose: (value: Value) => void;
  }

  const { label, names, value, onchoose }: Props = $props();
;
async () => {


 { svelteHTML.createElement("span", {     "class":`fs-segments`,"role":`group`,"aria-label":label,});
     for(let choice of __sveltets_2_ensureArray(Object.keys(names) as Value[])){choice;
     { svelteHTML.createElement("button", {     "type":`button`,"aria-pressed":choice === value,"onclick":() => onchoose(choice),});
      names[choice];
     }
  }
 }
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
class __sveltets_Render<Value extends string> {
    props(): ReturnType<typeof $$render<Value>>['props'] { return null as any; }
    events(): ReturnType<typeof $$render<Value>>['events'] { return null as any; }
    slots(): ReturnType<typeof $$render<Value>>['slots'] { return null as any; }
    bindings() { return __sveltets_$$bindings(''); }
    exports() { return {}; }
}

interface $$IsomorphicComponent {
    new <Value extends string>(options: import('svelte').ComponentConstructorOptions<ReturnType<__sveltets_Render<Value>['props']>>): import('svelte').SvelteComponent<ReturnType<__sveltets_Render<Value>['props']>, ReturnType<__sveltets_Render<Value>['events']>, ReturnType<__sveltets_Render<Value>['slots']>> & { $$bindings?: ReturnType<__sveltets_Render<Value>['bindings']> } & ReturnType<__sveltets_Render<Value>['exports']>;
    <Value extends string>(internal: unknown, props: ReturnType<__sveltets_Render<Value>['props']> & {}): ReturnType<__sveltets_Render<Value>['exports']>;
    z_$$bindings?: ReturnType<__sveltets_Render<any>['bindings']>;
}
/** A choice of one among a few. */
const Segments__SvelteComponent_: $$IsomorphicComponent = null as any;
/*Ωignore_startΩ*/type Segments__SvelteComponent_<Value extends string> = InstanceType<typeof Segments__SvelteComponent_<Value>>;
/*Ωignore_endΩ*/export default Segments__SvelteComponent_;