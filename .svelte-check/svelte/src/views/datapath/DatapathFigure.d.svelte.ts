export { default } from "./++DatapathFigure.svelte.ts";
export * from "./++DatapathFigure.svelte.ts";
