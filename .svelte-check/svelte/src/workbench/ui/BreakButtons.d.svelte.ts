export { default } from "./++BreakButtons.svelte.ts";
export * from "./++BreakButtons.svelte.ts";
