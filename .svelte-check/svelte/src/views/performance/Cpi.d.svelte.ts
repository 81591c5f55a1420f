export { default } from "./++Cpi.svelte.ts";
export * from "./++Cpi.svelte.ts";
