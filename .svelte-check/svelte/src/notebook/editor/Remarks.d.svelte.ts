export { default } from "./++Remarks.svelte.ts";
export * from "./++Remarks.svelte.ts";
