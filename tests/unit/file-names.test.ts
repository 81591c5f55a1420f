import { globSync } from 'node:fs';
import { expect, test } from 'vitest';

// TypeScript looks for `Name.svelte.ts` before `Name.svelte`, and on Windows and macOS would find `name.svelte.ts`.
test('no two files are confused on a disk that ignores case', () => {
  const names = globSync('{content,docs,sim-core,src,tests}/**').map((path) =>
    path.toLowerCase().replace(/\.svelte\.ts$/, '.svelte'),
  );
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
