// The names that programs, links and stored progress depend on. Run by itself, after a build, it prints them.
import { globSync, readFileSync } from 'node:fs';
import { PRESETS, SETTINGS } from '../../sim-core/machines/settings.ts';
import * as library from '../../src/index.ts';
import { SITE } from '../../src/tooling/site.ts';
import { commandsAndOptions } from '../support/help.ts';

function keysOf(value, path) {
  if (Array.isArray(value)) return keysOf(value[0], `${path}[]`);
  if (typeof value !== 'object' || value === null) return [path];
  return Object.entries(value).flatMap(([key, inner]) => keysOf(inner, `${path}.${key}`));
}

function exportedNames() {
  const lists = [...readFileSync('src/index.ts', 'utf8').matchAll(/export (?:type )?\{([^}]*)\}/g)];
  return lists.flatMap(([, names]) => names.match(/\b(?!type\b)\w+/g)).map((name) => `export ${name}`);
}

/** The two languages have the same cells and exercises, so those are listed once. */
function routesAndAnchors() {
  return globSync('**/{index.html,quiz*.json}', { cwd: SITE }).flatMap((file) => {
    const route = `/${file.replaceAll('\\', '/').replace('index.html', '')}`;
    const html = route.startsWith('/en/') ? readFileSync(`${SITE}/${file}`, 'utf8') : '';
    const ids = [...html.matchAll(/\sid="([^"]+)"[^<>]*>\s*<[^<>]*\sdata-(?:cell|exercise)=/g)];
    return [route, ...ids.map(([, id]) => `${route}#${id}`)];
  });
}

export const publicNames = () =>
  [
    ...exportedNames(),
    ...commandsAndOptions(),
    ...keysOf(library.simulate('nop'), 'report'),
    ...Object.keys(PRESETS).map((name) => `preset ${name}`),
    ...Object.entries(SETTINGS).flatMap(([name, { values = [] }]) =>
      values.map((value) => `setting ${name}=${value}`),
    ),
    ...routesAndAnchors(),
  ].sort();

if (import.meta.main) console.log(publicNames().join('\n'));
