export { default } from "./++ExceptionForm.svelte.ts";
export * from "./++ExceptionForm.svelte.ts";
