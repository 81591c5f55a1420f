export { default } from "./++ByInstruction.svelte.ts";
export * from "./++ByInstruction.svelte.ts";
