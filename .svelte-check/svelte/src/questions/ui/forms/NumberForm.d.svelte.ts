export { default } from "./++NumberForm.svelte.ts";
export * from "./++NumberForm.svelte.ts";
