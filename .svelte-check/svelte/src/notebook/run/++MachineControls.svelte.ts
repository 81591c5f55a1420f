///<reference types="svelte" />
;
  import {
    type Machine,
    PRESET_NAMES,
    type PresetName,
    type Setting,
    type SettingName,
    SETTINGS,
  } from '../../../sim-core/machines/settings.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { describeSetting, machineLabels, valueLabel } from '../../messages/machine-controls/index.ts';
  import type { MachineControl } from './machine-control.ts';
  import { differences, machineOf } from '../../views/machine-of.ts';
;

  interface Props {
    machine: Machine;
    controls: readonly MachineControl[];
    locale: Locale;
    /** The machine may have settings that conflict, which running it reports. */
    onchange: (machine: Machine) => void;
  };function $$render() {
   const choice/*Ωignore_positionΩ*/ = (label: string,
  options: readonly (readonly [value: string, label: string])[],
  current: string | undefined,
  few: boolean,
  choose: (value: string) => void)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
  if(few && options.length <= MAX_SEGMENTS){
     { svelteHTML.createElement("div", {     "class":`fs-field`,"role":`group`,"aria-label":label,});
       { svelteHTML.createElement("span", {});label; }
       { svelteHTML.createElement("span", { "class":`fs-segments`,});
           for(let [value, name] of __sveltets_2_ensureArray(options)){value;
           { svelteHTML.createElement("button", {      "type":`button`,value,"aria-pressed":value === current,"onclick":() => choose(value),});
            name;
           }
        }
       }
       { svelteHTML.createElement("span", { "class":`printed`,});options.find(([value]) => value === current)?.[1]; }
     }
  }else{
     { svelteHTML.createElement("label", { "class":`fs-field`,});
       { svelteHTML.createElement("span", {});label; }
       { svelteHTML.createElement("select", {     "class":`fs-select`,"value":current ?? '',"onchange":(event) => choose(event.currentTarget.value),});
        if(current === undefined){ { svelteHTML.createElement("option", {"value":"","disabled":true,});text.custom; }}
           for(let [value, name] of __sveltets_2_ensureArray(options)){value; { svelteHTML.createElement("option", {value,});name; }}
       }
     }
  }
};return __sveltets_2_any(0)};

  const { machine, controls, locale, onchange }: Props = $props();
  const text = $derived(machineLabels[locale]);

  /** So many values, picked by an author, are shown side by side. */
  const MAX_SEGMENTS = 3;

  const presetOf = (names: readonly PresetName[]): PresetName | undefined =>
    names.find((name) => Object.keys(differences(machine, machineOf(name))).length === 0);
  const fixed = $derived(
    (Object.keys(differences(machine)) as SettingName[])
      .filter((setting) => !controls.some(({ name }) => name === setting))
      .map((name) => describeSetting(name, machine, locale)),
  );
  const set = (name: SettingName, value: unknown): void => onchange({ ...machine, [name]: value });
;
async () => {




if(controls.length > 0 || fixed.length > 0){
   { svelteHTML.createElement("div", {     "class":`controls`,"role":`group`,"aria-label":text.machine,});
       for(let { name, values } of __sveltets_2_ensureArray(controls)){name;
      if(name === 'preset'){
        const names = (values ?? PRESET_NAMES) as readonly PresetName[];
        const options = names.map((preset) => [preset, text.presets[preset]] as const);
        ;__sveltets_2_ensureSnippet(choice(text.machine, options, presetOf(names), !!values, (preset) =>
          onchange(machineOf(preset as PresetName)),
        ));
      }else{
        const setting = SETTINGS[name] as Setting;
        if(typeof machine[name] === 'boolean'){
           { svelteHTML.createElement("label", { "class":`fs-field`,});
             { svelteHTML.createElement("input", {       "type":`checkbox`,"checked":machine[name],"onchange":(event) => set(name, event.currentTarget.checked),});}
             { svelteHTML.createElement("span", {});text.settings[name]; }
           }
        } else if ('values' in setting || values){
          const offered = values ?? ('values' in setting ? setting.values.map(String) : []);
          const options = offered.map((value) => [value, valueLabel(name, value, locale)] as const);
          const current = offered.find((value) => value === String(machine[name]));
          ;__sveltets_2_ensureSnippet(choice(text.settings[name], options, current, !!values, (value) =>
            set(name, 'values' in setting ? value : Number(value)),
          ));
        }else{
           { svelteHTML.createElement("label", { "class":`fs-field`,});
             { svelteHTML.createElement("span", {});text.settings[name]; }
             { svelteHTML.createElement("input", {             "type":`number`,"class":`fs-input`,"min":setting.min,"max":setting.max,"value":machine[name],"onchange":({ currentTarget: { value } }) => value !== '' && set(name, Number(value)),});}
           }
        }
      }
    }
    if(fixed.length > 0){ { svelteHTML.createElement("p", {});fixed.join(' · '); }}
   }
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Controls for some of a machine's settings, and a note of those others that are not the default. */
const MachineControls__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type MachineControls__SvelteComponent_ = ReturnType<typeof MachineControls__SvelteComponent_>;
/*Ωignore_endΩ*/export default MachineControls__SvelteComponent_;