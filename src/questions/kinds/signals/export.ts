export { exporter } from '../value/export.ts';
