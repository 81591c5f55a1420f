export { default } from "./++DependencesForm.svelte.ts";
export * from "./++DependencesForm.svelte.ts";
