export { default } from "./++Walkthrough.svelte.ts";
export * from "./++Walkthrough.svelte.ts";
