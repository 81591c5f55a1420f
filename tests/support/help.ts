import { execFileSync } from 'node:child_process';

/** Each option of each command, as `--help` gives them: `fivestage quiz build --practice`. */
export function commandsAndOptions(command = []) {
  const help = execFileSync(process.execPath, ['src/fivestage.ts', ...command, '--help'], {
    encoding: 'utf8',
  });
  const options = [...help.matchAll(/^ {2}(?:(-\w), )?(--[a-z-]+)/gm)].flatMap(([, ...names]) =>
    names.filter(Boolean),
  );
  const within = [...(help.split('Commands:')[1] ?? '').matchAll(/^ {2}(?!help)([a-z]+)/gm)];
  return [
    ...options.map((option) => ['fivestage', ...command, option].join(' ')),
    ...within.flatMap(([, name]) => commandsAndOptions([...command, name])),
  ];
}
