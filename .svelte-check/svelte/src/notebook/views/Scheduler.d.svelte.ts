export { default } from "./++Scheduler.svelte.ts";
export * from "./++Scheduler.svelte.ts";
