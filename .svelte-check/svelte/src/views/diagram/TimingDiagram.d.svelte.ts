export { default } from "./++TimingDiagram.svelte.ts";
export * from "./++TimingDiagram.svelte.ts";
