export { default } from "./++DatapathView.svelte.ts";
export * from "./++DatapathView.svelte.ts";
