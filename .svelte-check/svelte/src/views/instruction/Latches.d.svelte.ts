export { default } from "./++Latches.svelte.ts";
export * from "./++Latches.svelte.ts";
