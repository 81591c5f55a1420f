export { default } from "./++StageHolder.svelte.ts";
export * from "./++StageHolder.svelte.ts";
