import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { handoutOf, playerPage } from '../export/build.ts';
import { describeChange } from '../export/change.ts';
import { exportQuiz } from '../export/export.ts';
import { type ExportFormat, type Player, PLAYER_FILE, SCHEMA_FILE } from '../files.ts';
import { localeOf } from '../quiz.ts';
import { starterQuiz } from '../starter.ts';
import { fileFault, wrongCall } from '../../cli/failure.ts';
import { builtPath } from '../../cli/installation.ts';
import { save } from '../../cli/save.ts';
import { besides, checkOutput, type QuizOptions, stemOf, verifiedQuiz } from './load.ts';
import { withProgress } from './progress.ts';

export function init(path: string, { lang = 'en', isa = 'mips' }: QuizOptions): void {
  if (existsSync(path))
    throw fileFault(`${path}: it exists already, and was left as it is. Name another file.`);
  const schema = pathToFileURL(builtPath('cli', SCHEMA_FILE)).href;
  save(path, `# yaml-language-server: $schema=${schema}\n${starterQuiz(lang, isa)}`, []);
  console.log(`Wrote ${path}. Edit it, then run: fivestage quiz verify ${path}`);
  console.log(`Every kind of question has an example in ${builtPath('..', 'docs', 'questions.md')}`);
}

export function build(
  path: string,
  { practice, output, lang, isa }: QuizOptions & { practice?: boolean },
): void {
  checkOutput(output, '.html');
  const bundle = builtPath('cli', PLAYER_FILE);
  const quiz = verifiedQuiz(path, isa);
  if (!existsSync(bundle)) throw fileFault(`${bundle}: the player has not been built. Run npm run build.`);
  const handout = withProgress('Building', handoutOf(quiz, practice ? 'practice' : 'graded', isa));
  const target = output ?? `${stemOf(path)}${practice ? '-practice' : ''}.html`;
  save(
    target,
    playerPage(handout, JSON.parse(readFileSync(bundle, 'utf8')) as Player, lang ?? localeOf(quiz)),
    [path],
  );
  console.log(
    practice
      ? `Wrote ${target}, a practice build. It holds the answers.`
      : `Wrote ${target}, a graded build of version ${quiz.version}. To grade it you need ${path} with its questions unchanged, so keep a copy.`,
  );
}

export function exportTo(
  path: string,
  options: QuizOptions & { format: ExportFormat; versions?: number },
): void {
  const { format, output, lang, isa, versions = 1 } = options;
  if (options.versions && format !== 'paper')
    throw wrongCall('--versions is for a paper. The other formats hold every variant.');
  checkOutput(output, { moodle: '.xml', qti: '.zip', paper: '.html' }[format]);
  const quiz = verifiedQuiz(path, isa);
  const { files, conversions } = withProgress(
    'Exporting',
    exportQuiz(quiz, { format, locale: lang ?? localeOf(quiz), family: isa, versions }),
  );
  const targets = files.map(({ ending }, i) =>
    output === undefined ? stemOf(path) + ending : i === 0 ? output : besides(output, '-key'),
  );
  files.forEach(({ contents }, i) => save(targets[i], contents, [path]));
  for (const { ids, change } of conversions)
    console.error(`${path}: ${ids.join(', ')}: converted: ${describeChange(change, 'en')}`);
  if (versions > 1 && quiz.items.every(({ variants }) => variants.length === 1))
    console.error(`${path}: warning: no question has variants, so the versions are all alike.`);
  console.log(
    `Wrote ${targets.join(' and ')}.${format === 'paper' ? ' Open each in a browser to print it.' : ''}`,
  );
}
