export { default } from "./++ViewChooser.svelte.ts";
export * from "./++ViewChooser.svelte.ts";
