export { default } from "./++ProgramForm.svelte.ts";
export * from "./++ProgramForm.svelte.ts";
