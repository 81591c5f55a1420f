export { default } from "./++ByCycle.svelte.ts";
export * from "./++ByCycle.svelte.ts";
