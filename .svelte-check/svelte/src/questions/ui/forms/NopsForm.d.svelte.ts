export { default } from "./++NopsForm.svelte.ts";
export * from "./++NopsForm.svelte.ts";
