export { default } from "./++PracticeQuiz.svelte.ts";
export * from "./++PracticeQuiz.svelte.ts";
