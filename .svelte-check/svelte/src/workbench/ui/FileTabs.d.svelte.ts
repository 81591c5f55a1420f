export { default } from "./++FileTabs.svelte.ts";
export * from "./++FileTabs.svelte.ts";
