export { default } from "./++Lab.svelte.ts";
export * from "./++Lab.svelte.ts";
