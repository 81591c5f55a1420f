export { default } from "./++SceneDiagram.svelte.ts";
export * from "./++SceneDiagram.svelte.ts";
