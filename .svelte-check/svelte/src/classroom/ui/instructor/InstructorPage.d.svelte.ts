export { default } from "./++InstructorPage.svelte.ts";
export * from "./++InstructorPage.svelte.ts";
