export { default } from "./++Feedback.svelte.ts";
export * from "./++Feedback.svelte.ts";
