export { default } from "./++AuthorDesk.svelte.ts";
export * from "./++AuthorDesk.svelte.ts";
