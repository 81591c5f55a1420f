import { micromark } from 'micromark';
import { gfmTable, gfmTableHtml } from 'micromark-extension-gfm-table';

/** Headings would break the outline of the page around a question, and an image would call another host. */
const LEFT_OUT = { disable: { null: ['labelStartImage', 'headingAtx', 'setextUnderline'] } };

/** Markdown from any author as HTML. Raw HTML in it is escaped, and a link cannot run script. */
export const markdownToHtml = (text: string): string =>
  micromark(text, { extensions: [gfmTable(), LEFT_OUT], htmlExtensions: [gfmTableHtml()] });
