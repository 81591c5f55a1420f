///<reference types="svelte" />
;
  import { decimal } from '../parts/numbers.ts';
;

  interface Props {
    label: string;
    /** What is read aloud, if the label alone would not do. */
    name?: string;
    stage?: string;
    value: number;
    min?: number;
    max: number;
    step?: number;
    unit: string;
    oninput: (value: number) => void;
  };function $$render() {



  const { label, name, stage, value, min = 0, max, step = 1, unit, oninput }: Props = $props();
  const text = $derived(`${decimal(value, 2)}${unit === '%' ? '' : ' '}${unit}`);
;
async () => {

 { svelteHTML.createElement("label", {});
   { svelteHTML.createElement("span", { ...__sveltets_2_empty({"data-stage":stage}),});label; }
   { svelteHTML.createElement("input", {              "type":`range`,min,max,"step":Number.isInteger((value - min) / step) ? step : 'any',value,"aria-label":name ?? label,"aria-valuetext":text,"oninput":({ currentTarget }) =>
      oninput(min + Math.round((currentTarget.valueAsNumber - min) / step) * step),});}
   { svelteHTML.createElement("span", {   "class":`value`,"aria-hidden":`true`,});text; }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const Slider__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Slider__SvelteComponent_ = ReturnType<typeof Slider__SvelteComponent_>;
/*Ωignore_endΩ*/export default Slider__SvelteComponent_;