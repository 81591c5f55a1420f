import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NODE = ['node:*'];
const FRAMEWORKS = ['svelte', 'svelte/*', 'astro', 'astro/*', 'astro:*'];
const folders = (...names) => names.map((name) => `**/${name}/**`);

/** Imports point one way: each layer lists what it must not reach. */
const layer = (files, forbidden) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group: forbidden, message: 'See the layers in docs/architecture.md.' }] },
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
  layer(['sim-core/**'], [...NODE, ...FRAMEWORKS, ...folders('src', 'content')]),
  {
    files: ['sim-core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] },
  },
);
