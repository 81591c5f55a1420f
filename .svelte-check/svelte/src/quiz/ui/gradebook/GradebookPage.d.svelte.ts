export { default } from "./++GradebookPage.svelte.ts";
export * from "./++GradebookPage.svelte.ts";
