// The engine beside other people's simulators, its memory, and its jumps within a long run.
import { spawnSync } from 'node:child_process';
import { start } from '../support/engine.ts';
import { type Figure, fivestage, milliseconds, type Options, scratchFile } from './figure.ts';
import { DATA, loopArguments, loopIn, LOOPS } from './loop.ts';
import { type Contender, race, ratio, type Result } from './race.ts';

/** Eight cycles a pass on the default machine, so this is just under the cycle limit. */
const PASSES = 12_000_000;
const PEER_PASSES = 600_000;

const FORWARDING = ['--pipelined', '--hazard-unit', 'forward'];
/** QtRvSim's nearest machine to each preset. Its predictor's numbers are bits: of the buffer, of history and of the table. */
const QTRVSIM = [
  { preset: 'forwarding', flags: FORWARDING, atLeast: 12 },
  {
    preset: 'btb',
    flags: [...FORWARDING, '--branch-predictor', 'smith_2_bit,weakly_not_taken,3,0,3'],
    atLeast: 8,
  },
];

const mipsProgram = (passes: number): string =>
  `main: la $s0, x\nli $t0, ${passes}${LOOPS.mips32}li $v0, 10\nsyscall\n${DATA}`;

/** SPIM has no pipeline, so its cycles are its instructions. */
const spim = (): Contender => ({
  command: ['spim', '-file', scratchFile('spim.s', mipsProgram(PEER_PASSES))],
  cycles(_, stderr) {
    if (stderr) throw new Error(`SPIM said: ${stderr}`);
    return 5 * PEER_PASSES;
  },
});

const qtRvSim = (path: string, flags: readonly string[]): Contender => ({
  command: [
    ...[path, '--asm', ...flags, '--dump-cycles'],
    scratchFile('qtrvsim.s', `lui s0, 0x10010\nli t0, ${PEER_PASSES}${LOOPS.rv32}ebreak\n`),
  ],
  cycles(stdout, stderr) {
    const cycles = Number(/cycles: (\d+)/.exec(stdout)?.[1]);
    if (cycles >= 5 * PEER_PASSES) return cycles;
    throw new Error(`QtRvSim did not finish the loop: ${stdout}${stderr}`);
  },
});

function slowestSeek(): number {
  const { run } = start(mipsProgram(1_250_000), {}, { maxCycles: 10_000_000 });
  run.finish();
  const seek = (cycle: number): number =>
    milliseconds(() => [run.records(cycle, cycle + 15), run.stateAt(cycle)]);
  seek(1);
  return Math.max(...Array.from({ length: 200 }, (_, i) => seek(1 + ((i * 6_180_339) % 9_999_900))));
}

const speed = (name: string, { rate }: Result): Figure => ({ name, value: rate, unit: 'M cycles/s' });
const times = (name: string, ours: Result, peer: Result, atLeast?: number): Figure => ({
  name,
  value: ratio(ours, peer),
  unit: 'times',
  atLeast,
});

export async function* measure({ against, qtrvsim, rounds }: Options): AsyncGenerator<Figure> {
  const hasSpim = !spawnSync('spim', ['-version'], { input: '' }).error;
  if (!hasSpim) console.log('  SPIM is not on the PATH, so there is no ratio to it.');
  const mips = await race(rounds, {
    ours: loopIn('.', 'mips32', 'forwarding', PASSES),
    ...(hasSpim && { spim: spim() }),
  });
  yield speed('forwarding, mips32', mips.ours);
  if (hasSpim) {
    yield { ...speed('SPIM', mips.spim), unit: 'M instr/s' };
    yield times('our cycles for each instruction of SPIM', mips.ours, mips.spim, 10);
  }
  if (!qtrvsim) console.log('  There is no --qtrvsim, so there is no ratio to it.');
  for (const { preset, flags, atLeast } of qtrvsim ? QTRVSIM : []) {
    const { ours, peer, other } = await race(rounds, {
      ours: loopIn('.', 'rv32', preset, PASSES),
      peer: qtRvSim(qtrvsim, flags),
      ...(against && { other: loopIn(against, 'rv32', preset, PASSES) }),
    });
    yield speed(`${preset}, rv32`, ours);
    yield speed(`QtRvSim, set like ${preset}`, peer);
    yield times('our cycles for each cycle of QtRvSim', ours, peer, atLeast);
    if (other) yield times('the same, for the other checkout', other, peer);
  }
  yield speed('forwarding, rv64', (await race(1, { ours: loopIn('.', 'rv64', 'forwarding', PASSES) })).ours);
  yield {
    name: 'peak memory of a run of 96 million cycles',
    value: fivestage(...loopArguments('mips32', 'forwarding', PASSES)).megabytes,
    unit: 'MB',
    atMost: 200,
  };
  yield {
    name: 'slowest of 200 jumps within a run of 10 million cycles',
    value: slowestSeek(),
    unit: 'ms',
    atMost: 50,
  };
}
