export { default } from "./++PhoneRound.svelte.ts";
export * from "./++PhoneRound.svelte.ts";
