export { default } from "./++GradedQuiz.svelte.ts";
export * from "./++GradedQuiz.svelte.ts";
