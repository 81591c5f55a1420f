export { default } from "./++InputPrompt.svelte.ts";
export * from "./++InputPrompt.svelte.ts";
