export { default } from "./++InstructorRound.svelte.ts";
export * from "./++InstructorRound.svelte.ts";
