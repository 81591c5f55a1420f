export { default } from "./++Signals.svelte.ts";
export * from "./++Signals.svelte.ts";
