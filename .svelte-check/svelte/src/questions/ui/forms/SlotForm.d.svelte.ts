export { default } from "./++SlotForm.svelte.ts";
export * from "./++SlotForm.svelte.ts";
