export { default } from "./++LineText.svelte.ts";
export * from "./++LineText.svelte.ts";
