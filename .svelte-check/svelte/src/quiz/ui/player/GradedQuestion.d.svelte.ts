export { default } from "./++GradedQuestion.svelte.ts";
export * from "./++GradedQuestion.svelte.ts";
