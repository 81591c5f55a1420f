export { default } from "./++FieldsForm.svelte.ts";
export * from "./++FieldsForm.svelte.ts";
