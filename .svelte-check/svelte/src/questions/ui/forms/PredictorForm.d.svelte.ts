export { default } from "./++PredictorForm.svelte.ts";
export * from "./++PredictorForm.svelte.ts";
