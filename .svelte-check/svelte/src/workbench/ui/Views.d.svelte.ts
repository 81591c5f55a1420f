export { default } from "./++Views.svelte.ts";
export * from "./++Views.svelte.ts";
