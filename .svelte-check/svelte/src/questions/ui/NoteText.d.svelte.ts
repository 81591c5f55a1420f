export { default } from "./++NoteText.svelte.ts";
export * from "./++NoteText.svelte.ts";
