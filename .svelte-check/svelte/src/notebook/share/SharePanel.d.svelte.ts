export { default } from "./++SharePanel.svelte.ts";
export * from "./++SharePanel.svelte.ts";
