import type { HastPluginDefinition } from 'satteri';

/** On a narrow screen a table of the prose scrolls sideways, which a keyboard can do only if the table takes the focus. */
export const focusableTables: HastPluginDefinition = {
  name: 'focusable-tables',
  element: { filter: ['table'], visit: (table, context) => context.setProperty(table, 'tabIndex', 0) },
};
