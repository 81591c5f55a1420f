export { default } from "./++JoinForm.svelte.ts";
export * from "./++JoinForm.svelte.ts";
