export { default } from "./++SetupPanel.svelte.ts";
export * from "./++SetupPanel.svelte.ts";
