export { default } from "./++LazyView.svelte.ts";
export * from "./++LazyView.svelte.ts";
