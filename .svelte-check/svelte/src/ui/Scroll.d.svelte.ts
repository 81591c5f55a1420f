export { default } from "./++Scroll.svelte.ts";
export * from "./++Scroll.svelte.ts";
