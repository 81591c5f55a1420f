///<reference types="svelte" />
;
  import { type Assignment, type Column, type ColumnMap, type Role, ROLES } from '../log/roles.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
;

  interface Props {
    columns: readonly Column[];
    /** Undefined if the log could not be read. */
    assignments: readonly Assignment[] | undefined;
    map: ColumnMap;
    locale: Locale;
    onchange: (map: ColumnMap) => void;
  };function $$render() {


  const { columns, assignments, map, locale, onchange }: Props = $props();
  const text = $derived(labPageMessages[locale].log);
  const AUTOMATIC = '?';
  const EXAMPLE_LENGTH = 12;

  function recognised(role: Role): string {
    const found = assignments?.find((assignment) => assignment.role === role);
    if (!assignments || role in map) return text.automatic;
    return found ? text.found(columns[found.column].name) : text.notFound;
  }

  function choose(role: Role, value: string): void {
    const others = Object.entries(map).filter(([other]) => other !== role);
    onchange(Object.fromEntries(value === AUTOMATIC ? others : [...others, [role, value]]));
  }
;
async () => {


 { svelteHTML.createElement("div", { "class":`roles`,});
     for(let role of __sveltets_2_ensureArray(ROLES)){role;
     { svelteHTML.createElement("label", { "class":`fs-field`,});
       { svelteHTML.createElement("span", {}); { svelteHTML.createElement("code", {});role; } text.roles[role]; }
       { svelteHTML.createElement("select", {       "class":`fs-select`,"value":map[role] ?? AUTOMATIC,"onchange":(event) => choose(role, event.currentTarget.value),});
         { svelteHTML.createElement("option", { "value":AUTOMATIC,});recognised(role); }
         { svelteHTML.createElement("option", {"value":"",});text.leftOut; }
            for(let { name, example } of __sveltets_2_ensureArray(columns)){let i = 1;i;
           { svelteHTML.createElement("option", { "value":`${i + 1}`,});name;example && ` (${example.slice(-EXAMPLE_LENGTH)})`; }
        }
       }
     }
  }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Which of a log's columns has each role. */
const ColumnMapper__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ColumnMapper__SvelteComponent_ = ReturnType<typeof ColumnMapper__SvelteComponent_>;
/*Ωignore_endΩ*/export default ColumnMapper__SvelteComponent_;