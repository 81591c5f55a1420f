import { type Command, Option } from 'commander';
import { wholeNumber } from '../../cli/numbers.ts';
import { LOCALES } from '../../locales/index.ts';
import { familyNamed } from '../../quiz/command/quiz.ts';
import { type ClassOptions, DATA_FOLDER } from './options.ts';

export function addClass(program: Command): void {
  const command = program
    .command('class')
    .description('put a quiz to a room, live, on the students’ phones')
    .argument('[quiz]', 'the quiz; with --resume it may be left out')
    .option(
      '--port <n>',
      'the port (default: a resumed class’s own, or 4322, or a free one)',
      wholeNumber(0, 65535),
    )
    .addOption(
      new Option('--host [address]', 'the address to listen on; alone, it opens the class to the room')
        .default('127.0.0.1')
        .preset('0.0.0.0'),
    )
    .addOption(new Option('--data <folder>', 'where classes are kept').default(DATA_FOLDER, '~/.fivestage'))
    .addOption(
      new Option('--new', 'start another class, even if this quiz has an unfinished one').conflicts('resume'),
    )
    .option('--resume <code>', 'go on with a past class, or fetch its results')
    .option('--isa <set>', 'the instruction set: mips or riscv', familyNamed)
    .addOption(
      new Option('--lang <language>', 'the language of the pages; by default each browser’s own').choices(
        LOCALES,
      ),
    );
  // The server, and with it SQLite's native code, is loaded for this command alone.
  command.action(async (quiz: string | undefined, options: ClassOptions) =>
    (await import('./hold-class.ts')).holdClass(quiz, options),
  );
}
