import { closeSync, openSync, writeSync } from 'node:fs';
import { faultyTap } from '../../src/lab/diagnosis/bug-search.ts';
import { tapOf } from '../../src/lab/compare/reference.ts';
import { writeTrace } from '../../src/lab/trace.ts';
import { referenceOf } from '../support/lab.ts';
import { type Figure, fivestage, scratchFile } from './figure.ts';

/** A million cycles in which nothing is forwarded to a second operand from EX/MEM, and then one in which it is. */
const SOURCE = `
        lui  s0, 0x10010
        li   t0, 125000
top:    lw   t1, 0(s0)
        add  t1, t1, t0
        addi t0, t0, -1
        sw   t1, 0(s0)
        bne  t0, zero, top
        addi t2, zero, 5
        sub  t3, t1, t2
`;

export function measure(): Figure[] {
  const program = scratchFile('million.s', SOURCE);
  const reference = referenceOf(SOURCE, {}, { maxCycles: 2_000_000 });
  const bug = { code: 'missing-bypass', from: 'EX/MEM', operand: 'b' } as const;
  const logs = [
    ['a CSV that matches', 'csv', tapOf(reference), 'The log matches the reference: 1,000,'],
    ['a VCD that matches', 'vcd', tapOf(reference), 'The log matches the reference: 1,000,'],
    ['a CSV with a bug at its end', 'csv', faultyTap(reference, bug), 'EX/MEM bypass to the second operand'],
  ] as const;
  return logs.flatMap(([name, format, tap, finding]) => {
    const log = scratchFile(`million.${format}`, '');
    const descriptor = openSync(log, 'w');
    for (const piece of writeTrace(tap, format, Infinity)) writeSync(descriptor, piece);
    closeSync(descriptor);
    const { seconds, megabytes, stdout } = fivestage('diff', program, '--against', log);
    if (!stdout.includes(finding)) throw new Error(`diff printed: ${stdout}`);
    return [
      { name: `diff, a million cycles of 15 signals, ${name}`, value: seconds, unit: 's', atMost: 10 },
      { name: '  its peak memory', value: megabytes, unit: 'MB', atMost: 500 },
    ];
  });
}
