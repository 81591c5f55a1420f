export { default } from "./++MakeQuestion.svelte.ts";
export * from "./++MakeQuestion.svelte.ts";
