export { default } from "./++Dependences.svelte.ts";
export * from "./++Dependences.svelte.ts";
