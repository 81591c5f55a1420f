export { default } from "./++KeptExercise.svelte.ts";
export * from "./++KeptExercise.svelte.ts";
