export { default } from "./++ExportChoice.svelte.ts";
export * from "./++ExportChoice.svelte.ts";
