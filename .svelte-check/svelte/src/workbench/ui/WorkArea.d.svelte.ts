export { default } from "./++WorkArea.svelte.ts";
export * from "./++WorkArea.svelte.ts";
