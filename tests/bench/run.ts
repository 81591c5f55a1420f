// `npm run bench [-- NAME... OPTIONS]` measures every benchmark, or those named. Each is a file here that exports `measure`.
//   --against FOLDER  a built checkout of this project to compare the engine with
//   --qtrvsim FILE    QtRvSim's command line, to compare the engine with
//   --machine PRESET  in `machines`, only this preset; may be repeated
//   --rounds N        how often each loop is run
import { existsSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackage } from '../../src/tooling/bundle.ts';
import { COMMAND, type Figure, SCRATCH } from './figure.ts';

const BENCHMARKS = [
  'engine',
  'machines',
  'assembler',
  'notebook',
  'browser',
  'lab',
  'quiz',
  'reorder',
  'classroom',
];

function row({ name, value, unit, atMost, atLeast }: Figure): string {
  const shown = Number(value.toPrecision(3)).toLocaleString('en');
  const target =
    atMost === undefined ? (atLeast === undefined ? '' : `at least ${atLeast}`) : `at most ${atMost}`;
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  return `  ${name.padEnd(64)}${shown.padStart(8)} ${unit.padEnd(12)}${target}${met ? '' : '  MISSED'}`.trimEnd();
}

try {
  const { positionals: asked, values } = parseArgs({
    allowPositionals: true,
    options: {
      against: { type: 'string' },
      qtrvsim: { type: 'string', default: process.env.QTRVSIM ?? '' },
      machine: { type: 'string', multiple: true },
      rounds: { type: 'string', default: '3' },
    },
  });
  const options = { ...values, rounds: Number(values.rounds) };
  if (!(options.rounds >= 1)) throw new Error('--rounds takes a number, from 1.');
  if (options.against && !existsSync(join(options.against, COMMAND)))
    throw new Error(`${options.against} has no ${COMMAND}. Run \`npm run build\` there.`);
  const unknown = asked.filter((name) => !BENCHMARKS.includes(name));
  if (unknown.length > 0)
    throw new Error(`There is no benchmark "${unknown[0]}". They are: ${BENCHMARKS.join(', ')}.`);
  await buildPackage();
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const name of asked.length > 0 ? asked : BENCHMARKS) {
    console.log(`\n${name}`);
    const { measure } = await import(`./${name}.ts`);
    for await (const figure of await measure(options)) console.log(row(figure));
  }
} finally {
  rmSync(SCRATCH, { recursive: true });
}
