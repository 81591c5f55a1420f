export { default } from "./++ChoiceForm.svelte.ts";
export * from "./++ChoiceForm.svelte.ts";
