export { default } from "./++Cell.svelte.ts";
export * from "./++Cell.svelte.ts";
