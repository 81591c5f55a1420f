export { default } from "./++ProgramEditor.svelte.ts";
export * from "./++ProgramEditor.svelte.ts";
