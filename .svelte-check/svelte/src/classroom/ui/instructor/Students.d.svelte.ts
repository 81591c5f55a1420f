export { default } from "./++Students.svelte.ts";
export * from "./++Students.svelte.ts";
