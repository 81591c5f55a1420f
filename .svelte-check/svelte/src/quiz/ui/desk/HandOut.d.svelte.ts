export { default } from "./++HandOut.svelte.ts";
export * from "./++HandOut.svelte.ts";
