export { default } from "./++PlaceGrid.svelte.ts";
export * from "./++PlaceGrid.svelte.ts";
