export { default } from "./++LanguageLink.svelte.ts";
export * from "./++LanguageLink.svelte.ts";
