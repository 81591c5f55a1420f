import { build, type Plugin, transform } from 'esbuild';
import { globSync, readFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { compile, compileModule } from 'svelte/compiler';
import { includeMessages, includingMessages } from './split-messages.ts';

/** Each component brings its own styles. Their scope is named after the file, so the name must not depend on the checkout. */
const svelte: Plugin = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte(\.ts)?$/ }, async ({ path }) => {
      const [source, filename] = [readFileSync(path, 'utf8'), relative('.', path)];
      const { js } = path.endsWith('.ts')
        ? compileModule((await transform(source, { loader: 'ts' })).code, { filename })
        : compile(source, { filename, css: 'injected' });
      return { contents: includingMessages(js.code), loader: 'js' };
    });
  },
};

const GLOB = /import\.meta\.glob<.*>\('(.+)', \{ eager: true \}\)/;

/** The site's bundler finds the files of each kind of question with an eager `import.meta.glob`, which esbuild lacks. */
const glob: Plugin = {
  name: 'glob',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const pattern = GLOB.exec(source)?.[1];
      if (!pattern) return undefined;
      const found = globSync(pattern, { cwd: dirname(path) }).sort();
      const files = found.map((file) => JSON.stringify(file.replaceAll('\\', '/')));
      const imports = files.map((file, i) => `import * as globbed${i} from ${file};`);
      const table = `{${files.map((file, i) => `${file}: globbed${i}`).join()}}`;
      return { contents: source.replace(GLOB, table) + imports.join(''), loader: 'ts' };
    });
  },
};

/** The quiz player as the JSON of one script and one style sheet, which `quiz build` puts inside a page. */
export async function bundlePlayer(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['src/quiz/ui/player/main.ts'],
    outdir: 'player',
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    target: 'es2023',
    conditions: ['production'],
    logLevel: 'warning',
    plugins: [svelte, glob, includeMessages],
  });
  const [script, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
  );
  // esbuild escapes a closing tag. An opening one, after the start of a comment, would keep the real closing tag from counting.
  if (/<script/i.test(script))
    throw new Error('The quiz player holds "<script", and so cannot stand inside a page.');
  return JSON.stringify({ script, style });
}
