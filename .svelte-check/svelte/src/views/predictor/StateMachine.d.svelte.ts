export { default } from "./++StateMachine.svelte.ts";
export * from "./++StateMachine.svelte.ts";
