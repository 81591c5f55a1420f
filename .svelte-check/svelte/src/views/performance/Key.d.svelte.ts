export { default } from "./++Key.svelte.ts";
export * from "./++Key.svelte.ts";
