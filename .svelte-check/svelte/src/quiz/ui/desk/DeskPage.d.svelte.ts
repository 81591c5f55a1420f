export { default } from "./++DeskPage.svelte.ts";
export * from "./++DeskPage.svelte.ts";
