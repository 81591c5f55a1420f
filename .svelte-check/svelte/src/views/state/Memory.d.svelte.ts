export { default } from "./++Memory.svelte.ts";
export * from "./++Memory.svelte.ts";
