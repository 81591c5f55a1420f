export { default } from "./++MachineControls.svelte.ts";
export * from "./++MachineControls.svelte.ts";
