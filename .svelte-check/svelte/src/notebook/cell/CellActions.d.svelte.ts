export { default } from "./++CellActions.svelte.ts";
export * from "./++CellActions.svelte.ts";
