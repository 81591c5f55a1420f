export { default } from "./++ColumnMapper.svelte.ts";
export * from "./++ColumnMapper.svelte.ts";
