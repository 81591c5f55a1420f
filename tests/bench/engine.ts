import { spawnSync } from 'node:child_process';
import { start } from '../support/engine.ts';
import { type Figure, fivestage, median, milliseconds, scratchFile, timed } from './figure.ts';

/** A load, a dependent add, a store, a decrement and a branch. */
const mipsLoop = (passes: number): string => `
        .data
x:      .word 1
        .text
main:   la    $s0, x
        li    $t0, ${passes}
top:    lw    $t1, 0($s0)
        addu  $t1, $t1, $t0
        sw    $t1, 0($s0)
        addiu $t0, $t0, -1
        bne   $t0, $zero, top
        li    $v0, 10
        syscall
`;

const riscvLoop = (passes: number): string => `
        lui  s0, 0x10010
        li   t0, ${passes}
top:    lw   t1, 0(s0)
        add  t1, t1, t0
        sw   t1, 0(s0)
        addi t0, t0, -1
        bne  t0, zero, top
`;

const ROUNDS = 3;
/** Eight cycles a pass on the default machine, so this is just under the cycle limit. */
const PASSES = 12_000_000;
const PEER_PASSES = 600_000;

/** Whole processes are timed, start-up included. */
function ours(source: string, ...options: string[]): { rate: number; megabytes: number } {
  const { stdout, seconds, megabytes } = fivestage(
    'run',
    scratchFile('loop.s', source),
    '--json',
    ...options,
  );
  const { cycles, stop } = JSON.parse(stdout);
  if (stop !== 'exit' && stop !== 'end') throw new Error(`The loop stopped with ${stop}.`);
  return { rate: cycles / seconds / 1e6, megabytes };
}

function spim(): number {
  const { seconds, stderr } = timed('spim', ['-file', scratchFile('spim.s', mipsLoop(PEER_PASSES))]);
  if (stderr) throw new Error(`SPIM said: ${stderr}`);
  return (5 * PEER_PASSES) / seconds / 1e6;
}

function qtRvSim(path: string): number {
  const source = scratchFile('qtrvsim.s', `${riscvLoop(PEER_PASSES)}\nebreak\n`);
  const { seconds, stdout } = timed(path, [
    '--asm',
    '--pipelined',
    '--hazard-unit',
    'forward',
    '--dump-cycles',
    source,
  ]);
  const cycles = /cycles: (\d+)/.exec(stdout)?.[1];
  if (!cycles) throw new Error(`QtRvSim printed no count of cycles: ${stdout}`);
  return Number(cycles) / seconds / 1e6;
}

function slowestSeek(): number {
  const { run } = start(mipsLoop(1_250_000), {}, { maxCycles: 10_000_000 });
  run.finish();
  const seek = (cycle: number): number =>
    milliseconds(() => [run.records(cycle, cycle + 15), run.stateAt(cycle)]);
  seek(1);
  return Math.max(...Array.from({ length: 200 }, (_, i) => seek(1 + ((i * 6_180_339) % 9_999_900))));
}

export function measure(): Figure[] {
  const hasSpim = !spawnSync('spim', ['-version'], { input: '' }).error;
  if (!hasSpim) console.log('  SPIM is not on the PATH, so there is no ratio to it.');
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ...ours(mipsLoop(PASSES)),
    peer: hasSpim ? spim() : NaN,
  }));
  const rate = median(rounds.map((round) => round.rate));
  const speed = (name: string, value: number): Figure => ({ name, value, unit: 'M cycles/s' });
  const qt = process.env.QTRVSIM;
  const rv32 = ours(riscvLoop(PASSES), '--isa', 'rv32').rate;
  return [
    speed('five-stage machine, MIPS', rate),
    ...(hasSpim
      ? [
          { name: 'SPIM', value: median(rounds.map(({ peer }) => peer)), unit: 'M instr/s' },
          {
            name: 'our cycles for each instruction of SPIM',
            value: median(rounds.map((round) => round.rate / round.peer)),
            unit: 'times',
            atLeast: 10,
          },
        ]
      : []),
    speed('five-stage machine, RV32', rv32),
    ...(qt
      ? [
          {
            name: 'our cycles for each cycle of QtRvSim',
            value: rv32 / qtRvSim(qt),
            unit: 'times',
            atLeast: 10,
          },
        ]
      : []),
    speed('five-stage machine, RV64', ours(riscvLoop(PASSES), '--isa', 'rv64').rate),
    ...['btb', 'single-cycle', 'multi-unit', 'dual-issue', 'out-of-order'].map((preset) =>
      speed(preset, ours(mipsLoop(PASSES / 4), '--machine', preset).rate),
    ),
    {
      name: 'peak memory of a run of 96 million cycles',
      value: Math.max(...rounds.map(({ megabytes }) => megabytes)),
      unit: 'MB',
      atMost: 200,
    },
    {
      name: 'slowest of 200 jumps within a run of 10 million cycles',
      value: slowestSeek(),
      unit: 'ms',
      atMost: 50,
    },
  ];
}
