///<reference types="svelte" />
;
  import { type Counter, nextState, predictsTaken } from '../../../sim-core/predictors/counters.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import { binary } from '../parts/numbers.ts';
;

  interface Props {
    counter: Counter;
    current: number | undefined;
    /** The outcome whose arrow from the current state is lit. */
    taken?: boolean;
    locale: Locale;
  };function $$render() {



  const { counter, current, taken, locale }: Props = $props();
  const words = $derived(predictorMessages[locale]);

  const [WIDTH, HEIGHT, Y, R, PITCH] = [480, 190, 104, 29, 102];
  const states = $derived(counter.next.map((_, state) => state));
  const xOf = (state: number): number =>
    WIDTH / 2 + (state - (states.length - 1) / 2) * (counter.bits === 1 ? 150 : PITCH);
  const name = (state: number): string => binary(state, counter.bits);

  /** A cubic curve, its arrowhead and the place of its label. */
  function arrow(from: number, outcome: boolean): { d: string; head: string; x: number; y: number } {
    const to = nextState(counter, from, outcome);
    const [side, x0, x1] = [outcome ? 1 : -1, xOf(from), xOf(to)];
    const far = Math.abs(to - from) > 1;
    const [dx, dy, rise] = far ? [3, R + 1, 42] : [17, 25, 19];
    const points =
      to === from
        ? [
            [x0 + side * 27, Y - side * 13],
            [x0 + side * 66, Y - side * 34],
            [x0 + side * 66, Y + side * 34],
            [x0 + side * 29, Y + side * 14],
          ]
        : [
            [x0 + side * dx, Y - side * dy],
            [x0 + side * (dx + 18), Y - side * (dy + rise)],
            [x1 - side * (dx + 18), Y - side * (dy + rise)],
            [x1 - side * dx, Y - side * (dy + 1)],
          ];
    const [, , control, end] = points;
    const angle = (Math.atan2(end[1] - control[1], end[0] - control[0]) * 180) / Math.PI;
    return {
      d: `M${points[0]}C${points.slice(1).join(' ')}`,
      head: `translate(${end}) rotate(${angle.toFixed(1)})`,
      x: to === from ? x0 + side * 67 : (x0 + x1) / 2,
      y: to === from ? Y : Y - side * (far ? 73 : dy + 2),
    };
  }

  const description = $derived(
    [
      words.stateMachine,
      ...states.map((state) =>
        words.transition(name(state), name(counter.next[state][1]), name(counter.next[state][0])),
      ),
      current === undefined ? '' : words.inState(name(current)),
    ].join(' '),
  );
;
async () => {


 { svelteHTML.createElement("svg", {       "viewBox":`0 0 ${WIDTH} ${HEIGHT}`,"role":`img`,"aria-label":description,...__sveltets_2_empty({"data-state":current}),});
   { svelteHTML.createElement("rect", {          "class":`half`,"x":WIDTH / 2,"width":WIDTH / 2,"height":HEIGHT,"rx":`6`,});}
   { svelteHTML.createElement("text", {     "class":`side`,"x":WIDTH / 4,"y":`15`,});words.predicts(words.notTaken); }
   { svelteHTML.createElement("text", {     "class":`side`,"x":(WIDTH * 3) / 4,"y":`15`,});words.predicts(words.taken); }
     for(let state of __sveltets_2_ensureArray(states)){state;
       for(let outcome of __sveltets_2_ensureArray(([true, false]))){outcome;
      const { d, head, x, y } = arrow(state, outcome);
       { svelteHTML.createElement("g", {  "class":`arrow`,});state === current && outcome === taken;
         { svelteHTML.createElement("path", { d,});}
         { svelteHTML.createElement("polygon", {    "points":`1,0 -9,-4.5 -9,4.5`,"transform":head,});}
         { svelteHTML.createElement("text", { x,y,});outcome ? words.letters.taken : words.letters.notTaken; }
       }
    }
     { svelteHTML.createElement("g", {  "class":`state`,});state === current;
       { svelteHTML.createElement("circle", {      "cx":xOf(state),"cy":Y,"r":R,});}
       { svelteHTML.createElement("text", {     "class":`bits`,"x":xOf(state),"y":Y - 7,});name(state); }
       { svelteHTML.createElement("text", {     "class":`strength`,"x":xOf(state),"y":Y + 11,});
        if(counter.bits === 1){predictsTaken(counter, state) ? words.letters.taken : words.letters.notTaken;
        }else{state % 3 === 0 ? words.strong : words.weak;}
       }
     }
  }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A counter's states in a row: taken outcomes go along the top, and the others along the bottom. */
const StateMachine__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type StateMachine__SvelteComponent_ = ReturnType<typeof StateMachine__SvelteComponent_>;
/*Ωignore_endΩ*/export default StateMachine__SvelteComponent_;