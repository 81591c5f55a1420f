export { default } from "./++CycleScroller.svelte.ts";
export * from "./++CycleScroller.svelte.ts";
