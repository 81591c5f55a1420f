export { form } from '../../value/ui/form.ts';
