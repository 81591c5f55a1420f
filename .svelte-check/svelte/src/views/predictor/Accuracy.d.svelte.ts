export { default } from "./++Accuracy.svelte.ts";
export * from "./++Accuracy.svelte.ts";
