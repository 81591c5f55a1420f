export { default } from "./++EquationRow.svelte.ts";
export * from "./++EquationRow.svelte.ts";
