export { default } from "./++Presentable.svelte.ts";
export * from "./++Presentable.svelte.ts";
