export { default } from "./++WorkedSolution.svelte.ts";
export * from "./++WorkedSolution.svelte.ts";
