export { default } from "./++ExerciseBox.svelte.ts";
export * from "./++ExerciseBox.svelte.ts";
