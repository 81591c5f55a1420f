export { default } from "./++FileButton.svelte.ts";
export * from "./++FileButton.svelte.ts";
