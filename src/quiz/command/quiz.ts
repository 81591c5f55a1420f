// The subcommands load their code when they are called, so that the other commands start no later for it.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { LOCALES } from '../../locales/index.ts';
import type { Family } from '../../questions/model/question.ts';
import { EXPORT_FORMATS, MAX_VERSIONS } from '../files.ts';
import { wholeNumber } from '../../cli/numbers.ts';

export function familyNamed(name: string): Family {
  if (/^mips(32)?$/.test(name)) return 'mips';
  if (/^(riscv|rv32)$/.test(name)) return 'riscv';
  throw new InvalidArgumentError('It must be mips or riscv.');
}

const language = (fallback = 'that of the quiz’s title'): Option =>
  new Option('--lang <language>', `the language of what is written; by default ${fallback}`).choices(LOCALES);

export function addQuiz(program: Command): void {
  const quiz = program.command('quiz').description('write, verify, hand out and grade a quiz');
  const writer = (name: string, description: string, fallback?: string): Command =>
    quiz
      .command(name)
      .description(description)
      .addOption(language(fallback))
      .option('--isa <set>', 'the instruction set: mips or riscv', familyNamed);

  writer('init', 'write a commented starter', 'English')
    .argument('[file]', 'the new file', 'quiz.yaml')
    .action(async (path, options) => (await import('./write.ts')).init(path, options));
  quiz
    .command('verify')
    .description('solve every variant, and print the answers with their derivations')
    .argument('<file...>', 'quizzes')
    .option('--json', 'print one JSON object')
    .action(async (paths, options) => (await import('./verify.ts')).verify(paths, options));
  writer('build', 'write one HTML file for students, which works offline')
    .argument('<quiz>', 'the YAML file')
    .option('--graded', 'with no answers, and a submission file to hand in (the default)')
    .addOption(new Option('--practice', 'with feedback, hints and solutions').conflicts('graded'))
    .option('-o, --output <file>', 'the file to write (default: QUIZ.html or QUIZ-practice.html)')
    .action(async (path, options) => (await import('./write.ts')).build(path, options));
  writer('export', 'write Moodle XML, QTI 1.2 for Canvas, or a paper and its key')
    .argument('<quiz>', 'the YAML file')
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('--versions <n>', 'how many versions of a paper (default: 1)', wholeNumber(1, MAX_VERSIONS))
    .option('-o, --output <file>', 'the file to write (default: named after the quiz); a key goes beside it')
    .action(async (path, options) => (await import('./write.ts')).exportTo(path, options));
  quiz
    .command('grade')
    .description('grade submissions, and print the gradebook as CSV')
    .argument('<quiz>', 'the YAML file that the quiz was built from')
    .argument('<submissions...>', 'files, folders or zips')
    .option(
      '-o, --output <file>',
      'write the CSV here, and tables of the questions and the answers beside it',
    )
    .addOption(language())
    .action(async (path, inputs, options) => (await import('./grade.ts')).grade(path, inputs, options));
}
