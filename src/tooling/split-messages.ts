// As written, `messages` holds every catalogue in every language, which suits Node and the drawing of pages during the build.
// A bundle is given empty languages, and each of its modules brings the catalogues that it names.
import type * as esbuild from 'esbuild';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { LOCALES, messages } from '../locales/index.ts';

const source = (path: string): string => resolve('src', path).replaceAll('\\', '/');
const quoted = (path: string): string => JSON.stringify(source(`locales/${path}`));

const CATALOGUES = /locales[\\/]catalogues\.ts$/;
const EMPTY = `export const CATALOGUES = ${JSON.stringify(
  Object.fromEntries(LOCALES.map((locale) => [locale, { language: messages('language', locale) }])),
)};`;

function fileOf(name: string): string {
  const index = readFileSync(source('locales/en/index.ts'), 'utf8');
  const file = new RegExp(String.raw`\b${name}\b[\w\s,]*\} from '\./(.*)'`).exec(index)?.[1];
  if (!file) throw new Error(`There is no catalogue "${name}".`);
  return file;
}

const namedIn = (code: string, reader: string): string[] =>
  [...new Set(code.match(new RegExp(String.raw`(?<=\b${reader}\(\s*['"])\w+`, 'g')))].filter(
    (name) => name !== 'language',
  );

const included = (name: string): string[] =>
  LOCALES.map(
    (locale, i) => `import { CATALOGUES as __${name}Into${i} } from ${quoted('catalogues.ts')};
import { ${name} as __${name}In${i} } from ${quoted(`${locale}/${fileOf(name)}`)};
__${name}Into${i}['${locale}'].${name} = __${name}In${i};`,
  );

const fetched = (file: string, i: number): string => `import { want as __want${i} } from ${quoted('load.ts')};
__want${i}('${file}', { ${LOCALES.map((locale) => `'${locale}': () => import(${quoted(`${locale}/${file}`)})`)} });`;

/** A module of a bundle that is one file, and so holds each language. */
export const includingMessages = (code: string): string =>
  [code, ...namedIn(code, '(?:messages|inEveryLanguage)').flatMap(included)].join('\n');

/** For the library and the quiz player. */
export const includeMessages: esbuild.Plugin = {
  name: 'include-messages',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: CATALOGUES.test(path) ? EMPTY : includingMessages(readFileSync(path, 'utf8')),
      loader: 'ts',
    })),
};

const isOurs = (id = ''): boolean => id.startsWith(source('')) && !id.includes('type=style');

/** For the site's scripts. A worker has no language of its own, so it calls `loadMessages` itself. */
export const fetchMessages = (where: 'page' | 'worker'): Plugin => ({
  name: 'fetch-messages',
  apply: 'build',
  enforce: 'post',
  applyToEnvironment: ({ config }) => config.consumer === 'client',
  load: { filter: { id: CATALOGUES }, order: 'pre', handler: () => EMPTY },
  resolveId: {
    filter: { id: /^@astrojs\/svelte\/client\.js$/ },
    order: 'pre',
    handler: (_, importer) => (isOurs(importer) ? null : source('book/layout/island-renderer.ts')),
  },
  transform(code, id) {
    if (!isOurs(id)) return null;
    const waiting =
      where === 'page' ? code.replaceAll(/\bimport\(\s*["'`]\.[^()]*\)/g, '$&.then(__withMessages)') : code;
    return [
      waiting,
      ...(waiting === code ? [] : [`import { withMessages as __withMessages } from ${quoted('load.ts')};`]),
      ...[...new Set(namedIn(code, 'messages').map(fileOf))].map(fetched),
      ...namedIn(code, 'inEveryLanguage').flatMap(included),
    ].join('\n');
  },
});
