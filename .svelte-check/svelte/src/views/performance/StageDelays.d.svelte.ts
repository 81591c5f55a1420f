export { default } from "./++StageDelays.svelte.ts";
export * from "./++StageDelays.svelte.ts";
