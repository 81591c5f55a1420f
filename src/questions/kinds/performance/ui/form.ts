export { form } from '../../../answers/ui/number-form.ts';
