export { default } from "./++WorkbenchPage.svelte.ts";
export * from "./++WorkbenchPage.svelte.ts";
