import type { Plugin } from 'vite';

/** The schemas that a chapter loads. */
const IN_CHAPTERS = /\/(notebook\/(storage|cell)\/[^/]+|progress\/progress\.ts)$/;

/**
 * Zod's core is one module, and a module lies in one chunk, which would hold all that any page uses of it. So a
 * chapter's schemas get a copy of their own, and the other users of `zod/mini` another. Each is then shaken apart.
 */
export const zodCopies: Plugin = {
  name: 'zod-copies',
  enforce: 'pre',
  apply: 'build',
  applyToEnvironment: ({ name }) => name === 'client',
  async resolveId(id, importer = '') {
    const first = IN_CHAPTERS.test(importer.replaceAll('\\', '/')) ? '?zod=chapter' : '?zod=other';
    const copy = id === 'zod/mini' ? first : /\?zod=\w+$/.exec(importer)?.[0];
    const found = copy && (await this.resolve(id, importer.split('?')[0]));
    return found ? { ...found, id: found.id + copy } : null;
  },
};
