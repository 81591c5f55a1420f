import type { AstroIntegration } from 'astro';
import { writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { NOTICES_FILE, noticesFor } from './notices.ts';

/** Their code or fonts reach the site by other ways than as modules of the client's bundle. */
const COPIED_IN = [
  'astro',
  '@expressive-code/core',
  '@fontsource-variable/source-code-pro',
  '@fontsource-variable/source-sans-3',
  '@fontsource-variable/source-serif-4',
  'katex',
  'pagefind',
  'workbox-precaching',
];

export function siteNotices(): AstroIntegration {
  const files = new Set(COPIED_IN.map((name) => `node_modules/${name}`));
  const collect: Plugin = {
    name: 'site-notices',
    applyToEnvironment: ({ name }) => name === 'client',
    buildEnd() {
      for (const id of this.getModuleIds()) files.add(id);
    },
  };
  return {
    name: 'site-notices',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [collect] } }),
      'astro:build:done': ({ dir }) => writeFileSync(new URL(NOTICES_FILE, dir), noticesFor(files)),
    },
  };
}
