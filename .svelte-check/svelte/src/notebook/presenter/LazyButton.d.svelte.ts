export { default } from "./++LazyButton.svelte.ts";
export * from "./++LazyButton.svelte.ts";
