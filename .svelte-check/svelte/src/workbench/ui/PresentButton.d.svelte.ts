export { default } from "./++PresentButton.svelte.ts";
export * from "./++PresentButton.svelte.ts";
