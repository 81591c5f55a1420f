export { default } from "./++CounterTable.svelte.ts";
export * from "./++CounterTable.svelte.ts";
