export { default } from "./++PredictorTrace.svelte.ts";
export * from "./++PredictorTrace.svelte.ts";
