import { readdirSync, readFileSync } from 'node:fs';

export const MANUAL = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A page's fenced examples in one language, in order. */
export const examplesIn = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+).*\n([^]*?)^```/gm)]
    .filter(([, marked]) => marked === language)
    .map(([, , text]) => text);
