export { default } from "./++GradeTables.svelte.ts";
export * from "./++GradeTables.svelte.ts";
