export { default } from "./++Packets.svelte.ts";
export * from "./++Packets.svelte.ts";
