export { default } from "./++FileEditor.svelte.ts";
export * from "./++FileEditor.svelte.ts";
