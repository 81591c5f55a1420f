export { default } from "./++ProgramPanel.svelte.ts";
export * from "./++ProgramPanel.svelte.ts";
