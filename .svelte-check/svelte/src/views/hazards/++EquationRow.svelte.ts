///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { hazardsMessages } from '../../messages/views/hazards/index.ts';
  import type { Equation, Operand } from './terms.ts';

;type $$ComponentProps =  { equation: Equation; locale: Locale };function $$render() {
 const operand/*Ωignore_positionΩ*/ = ({ name, value }: Operand)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("span", { "class":`operand`,}); { svelteHTML.createElement("span", {});names[name] ?? name; }  { svelteHTML.createElement("span", { "class":`value fs-mono`,});value; } }
};return __sveltets_2_any(0)};

  const { equation, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(hazardsMessages[locale]);
  const names: Partial<Record<string, string>> = $derived({ ...words.signals, ...words.rules });
;
async () => {




 { svelteHTML.createElement("li", {     ...__sveltets_2_empty({"data-equation":equation.name}),...__sveltets_2_empty({"data-holds":equation.holds}),});equation.holds;
   { svelteHTML.createElement("span", { "class":`name`,});names[equation.name] ?? equation.name; }
   { svelteHTML.createElement("span", { "class":`terms`,});
        for(let term of __sveltets_2_ensureArray(equation.terms)){let t = 1;t;
       { svelteHTML.createElement("span", { "class":`term`,});
            for(let test of __sveltets_2_ensureArray(term)){let i = 1;i;
           { svelteHTML.createElement("span", { "class":`clause`,});
            if(i > 0){ { svelteHTML.createElement("i", {});words.or; }}else{ { svelteHTML.createElement("i", {});t > 0 ? words.and : words.if; }}
            if(term.length > 1 && i === 0){ { svelteHTML.createElement("span", { "class":`bracket`,});  }}
             { svelteHTML.createElement("span", {  "class":`test`,});test.holds;
              if(test.relation === 'not'){ { svelteHTML.createElement("span", {});words.not; }}
              ;__sveltets_2_ensureSnippet(operand(test.left));
              if(test.right){ { svelteHTML.createElement("span", {});  }
                ;__sveltets_2_ensureSnippet(operand(test.right));} else if (test.relation === '≠'){ { svelteHTML.createElement("span", {});  }}
               { svelteHTML.createElement("span", { "class":`fs-unseen`,}); test.holds ? words.holds : words.fails;  }
             }
            if(i > 0){ { svelteHTML.createElement("span", { "class":`bracket`,});  }}
           }
        }
       }
    }
   }
   { svelteHTML.createElement("span", { "class":`result`,});
     { svelteHTML.createElement("i", {});words.then; }
    equation.sets;  equation.to;
     { svelteHTML.createElement("span", { "class":`fs-unseen`,}); equation.holds ? words.holds : words.fails;  }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** One equation, with each name's value under it and each true test ticked. */
const EquationRow__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type EquationRow__SvelteComponent_ = ReturnType<typeof EquationRow__SvelteComponent_>;
/*Ωignore_endΩ*/export default EquationRow__SvelteComponent_;