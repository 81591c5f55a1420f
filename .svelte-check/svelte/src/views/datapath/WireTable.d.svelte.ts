export { default } from "./++WireTable.svelte.ts";
export * from "./++WireTable.svelte.ts";
