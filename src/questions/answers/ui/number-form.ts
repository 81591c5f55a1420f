import type { Form } from './form.ts';
import component from './NumberForm.svelte';

export const form: Form<{ readonly unit?: string }, string> = { component, layout: 'blank', blank: () => '' };
