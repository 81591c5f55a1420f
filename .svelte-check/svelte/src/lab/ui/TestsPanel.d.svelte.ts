export { default } from "./++TestsPanel.svelte.ts";
export * from "./++TestsPanel.svelte.ts";
