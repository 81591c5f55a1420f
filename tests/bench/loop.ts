// The loop on which the engine is timed: a load, a dependent add, a store, a decrement and a branch.
import { join } from 'node:path';
import { COMMAND, scratchFile } from './figure.ts';
import type { Contender } from './race.ts';

export const LOOPS = {
  mips32: `
top:    lw    $t1, 0($s0)
        addu  $t1, $t1, $t0
        sw    $t1, 0($s0)
        addiu $t0, $t0, -1
        bne   $t0, $zero, top
        nop
`,
  rv32: `
top:    lw    t1, 0(s0)
        add   t1, t1, t0
        sw    t1, 0(s0)
        addi  t0, t0, -1
        bne   t0, zero, top
`,
};
export const DATA = '.data\nx: .word 1\n';

/** What to tell the command. The registers are set from outside, as a machine with no interlock gets `li` and `la` wrong. */
export const loopArguments = (isa: string, preset: string, passes: number): string[] => [
  ...['run', scratchFile(`${isa}.s`, (LOOPS[isa] ?? LOOPS.rv32) + DATA), '--json'],
  ...['--isa', isa, '--machine', preset, '--register', 's0=x', '--register', `t0=${passes}`],
];

/** The loop under the built command of a checkout. */
export const loopIn = (checkout: string, isa: string, preset: string, passes: number): Contender => ({
  command: [process.execPath, join(checkout, COMMAND), ...loopArguments(isa, preset, passes)],
  cycles(stdout, stderr) {
    const { cycles, stop, instructions } = JSON.parse(stdout || '{}');
    if (stop === 'end' && instructions >= 5 * passes) return cycles;
    throw new Error(`In ${checkout}, ${preset} did not finish the ${isa} loop: ${stderr || stop}`);
  },
});
