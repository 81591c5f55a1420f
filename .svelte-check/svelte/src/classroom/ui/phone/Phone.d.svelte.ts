export { default } from "./++Phone.svelte.ts";
export * from "./++Phone.svelte.ts";
