export { default } from "./++QuizEditor.svelte.ts";
export * from "./++QuizEditor.svelte.ts";
