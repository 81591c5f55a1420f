export { default } from "./++Unroll.svelte.ts";
export * from "./++Unroll.svelte.ts";
