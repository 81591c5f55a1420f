export { default } from "./++SheetButton.svelte.ts";
export * from "./++SheetButton.svelte.ts";
