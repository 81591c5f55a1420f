import { build } from 'esbuild';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { PLAYER_FILE, SCHEMA_FILE } from '../quiz/files.ts';
import { quizSchemaText } from '../quiz/json-schema.ts';
import { NOTICES_FILE, noticesFor } from './notices.ts';
import { bundlePlayer } from './quiz-player.ts';
import { includeMessages } from './split-messages.ts';

/** Some bundled packages are CommonJS and require Node's own modules. */
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

/** The command and the library, each with everything that it needs, for Node 20. */
export async function buildPackage(): Promise<void> {
  for (const folder of ['dist/cli', 'dist/library']) rmSync(folder, { recursive: true, force: true });
  // Minifying the syntax inlines the engine's constants, which bundling would otherwise turn into variables.
  const shared = { bundle: true, minifySyntax: true, format: 'esm', logLevel: 'warning' } as const;
  const command = await build({
    ...shared,
    metafile: true,
    entryPoints: {
      fivestage: 'src/fivestage.ts',
      'grading-worker': 'src/classroom/server/grading-worker.ts',
    },
    outdir: 'dist/cli',
    splitting: true,
    platform: 'node',
    target: 'node20',
    banner: { js: REQUIRE },
  });
  await build({
    ...shared,
    entryPoints: ['src/index.ts'],
    outdir: 'dist/library',
    platform: 'neutral',
    target: 'es2023',
    plugins: [includeMessages],
  });
  writeFileSync(`dist/cli/${PLAYER_FILE}`, await bundlePlayer());
  writeFileSync(`dist/cli/${SCHEMA_FILE}`, quizSchemaText());
  // The quiz player is made of the site's packages, and the site has their notices.
  writeFileSync(`dist/cli/${NOTICES_FILE}`, noticesFor(Object.keys(command.metafile.inputs)));
  chmodSync('dist/cli/fivestage.js', 0o755);
}
