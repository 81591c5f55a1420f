import type { AstroIntegration } from 'astro';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateSW } from 'workbox-build';
import { LOCALES } from '../locales/index.ts';

/** The site is built under this path, and every mention of it is then made relative, so that it can be served from anywhere. */
const STAND_IN = '/fivestage-root/';
const IN_SCRIPT = new RegExp(`(["'\`])${STAND_IN}([^"'\`$]*)\\1`, 'g');
const ANYWHERE = new RegExp(`${STAND_IN}?`, 'g');

/** A host answers with this page at any depth, so it works out the site's root from its own address. */
const FIND_ROOT = `<base href="/"><script>document.querySelector('base').href=/^.*?\\/(?=(${LOCALES.join('|')})\\/)/.exec(location.pathname)?.[0]??'/'</script>`;

function madeRelative(text: string, file: string, site: string): string {
  const root = `${relative(dirname(file), site).replaceAll('\\', '/') || '.'}/`;
  if (extname(file) === '.js')
    return text.replaceAll(
      IN_SCRIPT,
      (_, __, path) => `(new URL("${root}${path}",import.meta.url).pathname)`,
    );
  const page =
    file === join(site, '404.html') ? text.replace(/<meta charset[^>]*>/, (meta) => meta + FIND_ROOT) : text;
  return page.replaceAll(ANYWHERE, root);
}

function makePortable(site: string): void {
  for (const name of readdirSync(site, { recursive: true, encoding: 'utf8' })) {
    const file = join(site, name);
    const text = /\.(html|css|js)$/.test(name) ? readFileSync(file, 'utf8') : '';
    if (text.search(ANYWHERE) < 0) continue;
    const portable = madeRelative(text, file, site);
    if (portable.includes(STAND_IN))
      throw new Error(`${file} uses the site's base in a way that cannot be made relative.`);
    writeFileSync(file, portable);
  }
}

/** A new version waits until the reader accepts it or has closed every tab, so that no page mixes two versions. */
async function writeServiceWorker(site: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: site,
    globPatterns: ['**/*'],
    // No browser with a service worker asks for the older font formats, and Starlight bundles its own search box.
    globIgnores: ['**/*.{ttf,woff}', 'pagefind/*-{ui,highlight}.*'],
    swDest: join(site, 'service-worker.js'),
    inlineWorkboxRuntime: true,
    sourcemap: false,
    clientsClaim: true,
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
  });
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
}

/** Goes before Starlight, which reads the base. */
export const standInBase: AstroIntegration = {
  name: 'stand-in-base',
  hooks: {
    'astro:config:setup': ({ command, updateConfig }) =>
      void (command === 'build' && updateConfig({ base: STAND_IN })),
  },
};

/** Goes after Starlight, which adds the search index. */
export const portableSite: AstroIntegration = {
  name: 'portable-site',
  hooks: {
    async 'astro:build:done'({ dir }) {
      const site = fileURLToPath(dir).replace(/[/\\]$/, '');
      makePortable(site);
      await writeServiceWorker(site);
    },
  },
};
