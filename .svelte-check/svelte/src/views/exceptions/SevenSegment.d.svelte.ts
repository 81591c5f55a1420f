export { default } from "./++SevenSegment.svelte.ts";
export * from "./++SevenSegment.svelte.ts";
