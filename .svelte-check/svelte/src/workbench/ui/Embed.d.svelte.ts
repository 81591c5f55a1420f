export { default } from "./++Embed.svelte.ts";
export * from "./++Embed.svelte.ts";
