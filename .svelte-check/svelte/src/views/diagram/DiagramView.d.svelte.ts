export { default } from "./++DiagramView.svelte.ts";
export * from "./++DiagramView.svelte.ts";
