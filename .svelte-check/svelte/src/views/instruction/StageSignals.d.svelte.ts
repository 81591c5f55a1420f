export { default } from "./++StageSignals.svelte.ts";
export * from "./++StageSignals.svelte.ts";
