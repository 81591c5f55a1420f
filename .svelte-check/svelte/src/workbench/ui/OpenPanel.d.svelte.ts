export { default } from "./++OpenPanel.svelte.ts";
export * from "./++OpenPanel.svelte.ts";
