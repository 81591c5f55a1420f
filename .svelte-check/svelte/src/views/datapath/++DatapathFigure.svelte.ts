///<reference types="svelte" />
;
  import { drawFocus, drawParts, drawState, type Moment } from './drawing/draw.ts';
  import { addressOf, drawHeadings, occupantOf } from './drawing/headings.ts';
  import { PAGE } from './drawing/palette.ts';
  import { drawWires } from './drawing/wires.ts';
  import { bottom, HEADING_HEIGHT, type Point } from './layout/figure.ts';
  import { anchorOf, itemAt, tourOf } from './pointing.ts';
  import { describe, isWire, type Item } from './values/description.ts';
;

  interface Props {
    moment: Moment;
    values: boolean;
    enlarged: boolean;
    /** Whether a narrow screen shrinks it to fit, however small that makes its text. */
    whole: boolean;
    pointed: number | undefined;
    onpoint: (address: number | undefined) => void;
    onstep: (cycles: number) => void;
  };function $$render() {


  const { moment, values, enlarged, whole, pointed, onpoint, onstep }: Props = $props();
  const id = $props.id();

  const figure = $derived(moment.figure);
  const bounds = $derived(figure.bounds);
  const tour = $derived(tourOf(figure));
  const parts = $derived(drawParts(figure, PAGE));

  let frame: HTMLElement;
  let svg: SVGSVGElement;
  let asked: { item: Item; at: Point } | undefined = $state.raw();
  const item = $derived(asked && tour.includes(asked.item) ? asked.item : undefined);
  const note = $derived(item && describe(item, figure, moment.reading, moment.words));
  /** Where the note points, as shares of the frame's width and height. */
  let [across, down] = $state([0, 0]);
  let above = $state(false);

  const scale = (): number => svg.getBoundingClientRect().width / bounds.w;
  const offsetOf = (x: number): number =>
    svg.getBoundingClientRect().left - frame.getBoundingClientRect().left + (x - bounds.x) * scale();

  function placeNote(): void {
    if (!asked) return;
    across = Math.min(Math.max(offsetOf(asked.at[0]) / frame.clientWidth, 0), 1);
    above = asked.at[1] > bounds.y + bounds.h * 0.55;
    // The note keeps off the part that it is about, unless that is as tall as a latch.
    const { item: about, at } = asked;
    const y = isWire(about) || about.shape === 'latch' ? at[1] : above ? about.y + 14 : bottom(about) - 14;
    down = (y - bounds.y) / bounds.h;
  }

  function ask(next: Item | undefined, at?: Point): void {
    asked = next && { item: next, at: at ?? anchorOf(next) };
    placeNote();
  }

  function onpointer({ clientX, clientY, pointerType }: PointerEvent): void {
    const { left, top } = svg.getBoundingClientRect();
    const at: Point = [bounds.x + (clientX - left) / scale(), bounds.y + (clientY - top) / scale()];
    const inHeading = at[1] < bounds.y + HEADING_HEIGHT;
    const band = inHeading && figure.bands.findLast(({ x }) => x <= at[0]);
    const address = band ? addressOf(occupantOf(figure, band, moment.record)) : undefined;
    if (address !== pointed) onpoint(address);
    ask(inHeading ? undefined : itemAt(figure, moment.reading, at, pointerType === 'mouse' ? 7 : 16), at);
  }

  function clear(): void {
    ask(undefined);
    if (pointed !== undefined) onpoint(undefined);
  }

  function visit(index: number): void {
    const next = tour[(index + tour.length) % tour.length];
    const offset = offsetOf(anchorOf(next)[0]);
    if (offset < 24 || offset > frame.clientWidth - 24) frame.scrollLeft += offset - frame.clientWidth / 2;
    ask(next);
    onpoint(addressOf(occupantOf(figure, next, moment.record)));
  }

  function onkeydown(event: KeyboardEvent): void {
    const index = item ? tour.indexOf(item) : -1;
    const parted = tour.flatMap((other, i) => (isWire(other) ? [] : [i]));
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => visit(index + 1),
      ArrowUp: () => visit(Math.max(index, 0) - 1),
      PageDown: () => visit(parted.find((i) => i > index) ?? 0),
      PageUp: () => visit(parted.findLast((i) => i < index) ?? parted[parted.length - 1]),
      ArrowLeft: () => onstep(-1),
      ArrowRight: () => onstep(1),
      Escape: clear,
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
;
async () => {


 { svelteHTML.createElement("div", { "class":`figure`,});
  
  
   { const $$_div1 = svelteHTML.createElement("div", {                       "class":`frame fs-more`,"role":`application`,"tabindex":0,"aria-label":moment.words.title(moment.record.cycle),"aria-describedby":`${id}-keys`,onkeydown,"onblur":clear,"onscroll":placeNote,"onpointermove":(event) => event.pointerType === 'mouse' && onpointer(event),"onpointerup":onpointer,"onpointerleave":(event) => event.pointerType === 'mouse' && clear(),});frame = $$_div1;
    
    
     { const $$_svg2 = svelteHTML.createElement("svg", {         "viewBox":`${bounds.x} ${bounds.y} ${bounds.w} ${bounds.h}`,"aria-hidden":`true`,});svg = $$_svg2;enlarged;whole;__sveltets_2_ensureType(String, Number, `${bounds.w} `);
       { svelteHTML.createElement("g", {}); drawHeadings(moment, pointed, PAGE); }
       { svelteHTML.createElement("g", {}); drawWires(figure, moment.reading, PAGE); }
       { svelteHTML.createElement("g", {}); parts; }
       { svelteHTML.createElement("g", {}); drawState(moment, values, PAGE); }
       { svelteHTML.createElement("g", {}); item ? drawFocus(item, PAGE) : ''; }
     }
   }
   { svelteHTML.createElement("span", {  "id":`${id}-keys`,"hidden":true,});moment.words.keys; }
   { svelteHTML.createElement("div", { "role":`status`,});
    if(note){
       { svelteHTML.createElement("div", {    "class":`note`,});above;__sveltets_2_ensureType(String, Number, `${across * 100} `);__sveltets_2_ensureType(String, Number, `${down * 100} `);
         { svelteHTML.createElement("strong", {});note.title; }
        if(note.note){ { svelteHTML.createElement("div", { "class":`remark`,});note.note; }}
         { svelteHTML.createElement("dl", {});
              for(let [name, value] of __sveltets_2_ensureArray(note.rows)){let i = 1;i;
             { svelteHTML.createElement("dt", {});name; }
             { svelteHTML.createElement("dd", {});value; }
          }
         }
       }
    }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The drawing, which answers the pointer, a tap and the keys with a note on a wire or a part. */
const DatapathFigure__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DatapathFigure__SvelteComponent_ = ReturnType<typeof DatapathFigure__SvelteComponent_>;
/*Ωignore_endΩ*/export default DatapathFigure__SvelteComponent_;