export { default } from "./++DiagramForm.svelte.ts";
export * from "./++DiagramForm.svelte.ts";
