export { default } from "./++Fields.svelte.ts";
export * from "./++Fields.svelte.ts";
