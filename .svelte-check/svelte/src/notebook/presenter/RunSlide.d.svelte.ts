export { default } from "./++RunSlide.svelte.ts";
export * from "./++RunSlide.svelte.ts";
