export { default } from "./++Registers.svelte.ts";
export * from "./++Registers.svelte.ts";
