export { default } from "./++LogPanel.svelte.ts";
export * from "./++LogPanel.svelte.ts";
