export { default } from "./++ReorderForm.svelte.ts";
export * from "./++ReorderForm.svelte.ts";
