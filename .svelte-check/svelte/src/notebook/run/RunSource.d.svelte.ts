export { default } from "./++RunSource.svelte.ts";
export * from "./++RunSource.svelte.ts";
