export { default } from "./++StageStrip.svelte.ts";
export * from "./++StageStrip.svelte.ts";
