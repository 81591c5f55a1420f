export { default } from "./++Answers.svelte.ts";
export * from "./++Answers.svelte.ts";
