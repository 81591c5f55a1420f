export { default } from "./++Instruction.svelte.ts";
export * from "./++Instruction.svelte.ts";
