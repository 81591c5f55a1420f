import { build, type Plugin, transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { compile, compileModule } from 'svelte/compiler';

/** Each component brings its own styles. Their scope is named after the file, so the name must not depend on the checkout. */
const svelte: Plugin = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte(\.ts)?$/ }, async ({ path }) => {
      const [source, filename] = [readFileSync(path, 'utf8'), relative('.', path)];
      const { js } = path.endsWith('.ts')
        ? compileModule((await transform(source, { loader: 'ts' })).code, { filename })
        : compile(source, { filename, css: 'injected' });
      return { contents: js.code, loader: 'js' };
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
    plugins: [svelte],
  });
  const [script, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
  );
  // esbuild escapes a closing tag. An opening one, after the start of a comment, would keep the real closing tag from counting.
  if (/<script/i.test(script))
    throw new Error('The quiz player holds "<script", and so cannot stand inside a page.');
  return JSON.stringify({ script, style });
}
