export { default } from "./++Renaming.svelte.ts";
export * from "./++Renaming.svelte.ts";
