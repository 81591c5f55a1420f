export { default } from "./++RadixChoice.svelte.ts";
export * from "./++RadixChoice.svelte.ts";
