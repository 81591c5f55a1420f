export { default } from "./++BreakpointList.svelte.ts";
export * from "./++BreakpointList.svelte.ts";
