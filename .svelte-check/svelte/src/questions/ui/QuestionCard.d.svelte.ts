export { default } from "./++QuestionCard.svelte.ts";
export * from "./++QuestionCard.svelte.ts";
