import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NODE = ['node:*'];
const SVELTE = ['svelte', 'svelte/*'];
const ASTRO = ['astro', 'astro/*', 'astro:*'];

/** Which packages these files may not import. src/tooling/imports.ts has the rules for the project's own files. */
const forbid = (files, group) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group, message: 'See "Layers" in docs/architecture.md.' }] },
    ],
  },
});

export default defineConfig(
  globalIgnores(['dist', '.astro', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{src,sim-core}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Where several of these fit a file, the last holds.
  forbid(
    ['sim-core/**', 'src/{locales,workers,library,workbench,questions,quiz,lab,classroom}/**'],
    [...NODE, ...SVELTE, ...ASTRO],
  ),
  forbid(['src/**/ui/**', 'src/{views,notebook}/**'], [...NODE, ...ASTRO]),
  forbid(['src/**/{cli,command,server}/**', 'src/fivestage.ts'], [...SVELTE, ...ASTRO]),
  {
    files: ['sim-core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
);
