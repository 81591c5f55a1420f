///<reference types="svelte" />
;
  import { zipSync, strToU8 } from 'fflate';
  import { onDestroy, untrack } from 'svelte';
  import type { Family } from '../../../questions/question.ts';
  import { type Locale, LOCALES } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { sheetMessages } from '../../../messages/quiz/export/index.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import type { Conversion } from '../../export/bank.ts';
  import { type ExportFormat, MAX_VERSIONS, type Player, PLAYER_FILE } from '../../files.ts';
  import type { Mode } from '../../handout.ts';
  import { localeOf, type VariedQuiz } from '../../quiz.ts';
  import { download, stemOf } from '../../../ui/download.ts';
  import { siteAddress } from '../../../notebook/share/write-link.ts';
  import { Clerk } from '../clerk.svelte.ts';
  import { FAMILY_NAMES, LANGUAGE_NAMES } from '../names.ts';
  import Working from '../Working.svelte';
  import type { Draft } from './draft.ts';
;

  interface Props {
    draft: Draft;
    head: Omit<VariedQuiz, 'items'>;
    locale: Locale;
    ongraded: (version: string) => void;
  };function $$render() {


  const { draft, head, locale, ongraded }: Props = $props();
  const text = $derived(deskMessages[locale]);
  const clerk = new Clerk();
  const stem = $derived(stemOf(draft.name));
  let language = $state(untrack(() => (typeof head.title === 'string' ? localeOf(head) : locale)));
  let family: Family | undefined = $state();
  let versions = $state(2);
  let conversions: readonly Conversion[] = $state.raw([]);

  async function build(mode: Mode): Promise<void> {
    const player = await fetch(siteAddress(PLAYER_FILE))
      .then((response) => response.json() as Promise<Player>)
      .catch(() => undefined);
    clerk.failed = !player;
    const page = player && (await clerk.run('build', draft.text, mode, player, language, family));
    conversions = [];
    if (!page) return;
    if (mode === 'graded') ongraded(head.version);
    download(`${stem}${mode === 'practice' ? '-practice' : ''}.html`, page);
  }

  async function exportAs(format: ExportFormat): Promise<void> {
    const loaded = await import('./export-text.ts').catch(() => undefined);
    clerk.failed = !loaded;
    const options = { format, locale: language, family, versions };
    const exported = loaded && (await clerk.runHere(loaded.exportText(draft.text, options)));
    if (!exported) return;
    conversions = exported.conversions;
    const [first, second] = exported.files;
    if (!second) return download(stem + first.ending, first.contents);
    // A browser may block a second download from one click.
    const files = exported.files.map(({ ending, contents }) => [stem + ending, strToU8(`${contents}`)]);
    download(`${stem}-${format}.zip`, zipSync(Object.fromEntries(files)));
  }

  onDestroy(() => clerk.stop());
;
async () => {


 { svelteHTML.createElement("div", { "class":`options`,});
   { svelteHTML.createElement("label", { "class":`fs-field`,});
    playerMessages[locale].language;
     { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":language,});/*Ωignore_startΩ*/() => language = __sveltets_2_any(null);/*Ωignore_endΩ*/
         for(let name of __sveltets_2_ensureArray(LOCALES)){name; { svelteHTML.createElement("option", { "value":name,});LANGUAGE_NAMES[name]; }}
     }
   }
  if(head.families.length > 1){
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      playerMessages[locale].isa;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":family,});/*Ωignore_startΩ*/() => family = __sveltets_2_any(null);/*Ωignore_endΩ*/
         { svelteHTML.createElement("option", { "value":undefined,});text.eitherIsa; }
           for(let name of __sveltets_2_ensureArray(head.families)){name; { svelteHTML.createElement("option", { "value":name,});FAMILY_NAMES[name]; }}
       }
     }
  }
   { svelteHTML.createElement("label", { "class":`fs-field`,});
    text.versions;
     { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":versions,});/*Ωignore_startΩ*/() => versions = __sveltets_2_any(null);/*Ωignore_endΩ*/
         for(let $$each_item of __sveltets_2_ensureArray({ length: MAX_VERSIONS })){$$each_item;let i = 1;i; { svelteHTML.createElement("option", { "value":i + 1,});i + 1; }}
     }
   }
 }
 { svelteHTML.createElement("ul", { "class":`choices`,});
     for(let what of __sveltets_2_ensureArray((['graded', 'practice', 'moodle', 'qti', 'paper'] as const))){what;
     { svelteHTML.createElement("li", {});
       { svelteHTML.createElement("button", {     "type":`button`,"onclick":() => (what === 'graded' || what === 'practice' ? build(what) : exportAs(what)),});
         { svelteHTML.createElement("b", {});text.outputs[what][0]; }
         { svelteHTML.createElement("span", {});text.outputs[what][1]; }
       }
     }
  }
 }
 { const $$_gnikroW0C = __sveltets_2_ensureComponent(Working); new $$_gnikroW0C({ target: __sveltets_2_any(), props: {  clerk,locale,}});}
 { svelteHTML.createElement("div", { "role":`status`,});
  if(conversions.length > 0){
     { svelteHTML.createElement("div", { "class":`fs-notice`,});
         for(let { ids, change } of __sveltets_2_ensureArray(conversions)){change; { svelteHTML.createElement("div", {});
           { svelteHTML.createElement("b", {});ids.join(', '); }
          sheetMessages[locale].changes[change];
         }}
     }
  }
 }
 { svelteHTML.createElement("p", {});text.keepFile(head.version); }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Builds and exports a quiz that has passed verification. */
const HandOut__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type HandOut__SvelteComponent_ = ReturnType<typeof HandOut__SvelteComponent_>;
/*Ωignore_endΩ*/export default HandOut__SvelteComponent_;