export { default } from "./++SavePanel.svelte.ts";
export * from "./++SavePanel.svelte.ts";
