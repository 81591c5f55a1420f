export { default } from "./++TargetBuffer.svelte.ts";
export * from "./++TargetBuffer.svelte.ts";
