export { default } from "./++Values.svelte.ts";
export * from "./++Values.svelte.ts";
