export { default } from "./++Equations.svelte.ts";
export * from "./++Equations.svelte.ts";
