export { default } from "./++Predictor.svelte.ts";
export * from "./++Predictor.svelte.ts";
