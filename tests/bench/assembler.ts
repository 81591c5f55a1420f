import { assemble } from '../../sim-core/assembler/assemble.ts';
import { type Figure, median, milliseconds } from './figure.ts';

const BLOCKS = {
  mips32: (i) => [
    `L${i}: lw $t0, 8($sp) # load`,
    'addu $t1, $t0, $t2',
    `li $t3, ${i * 77}`,
    'la $a0, table',
    `blt $t1, $t3, L${i}`,
  ],
  rv32: (i) => [
    `L${i}: lw t0, 8(sp) # load`,
    'add t1, t0, t2',
    `li t3, ${i * 77}`,
    'la a0, table',
    `blt t1, t3, L${i}`,
  ],
};

function time(isa, lines) {
  const blocks = Array.from({ length: lines / 5 }, (_, i) => BLOCKS[isa](i));
  const source = [...blocks.flat(), '.data', 'table: .word 1'].join('\n');
  return milliseconds(() => {
    if (!assemble(source).ok) throw new Error('The benchmark program does not assemble.');
  });
}

export function measure(): Figure[] {
  const first = { name: '10,000 lines, first call', value: time('mips32', 10_000), unit: 'ms', atMost: 200 };
  const later = Object.keys(BLOCKS).flatMap((isa) => {
    const [small, large] = [10_000, 100_000].map((lines) =>
      median(Array.from({ length: 5 }, () => time(isa, lines))),
    );
    return [
      { name: `10,000 lines of ${isa}`, value: small, unit: 'ms', atMost: 200 },
      { name: `100,000 lines of ${isa}, against 10,000`, value: large / small, unit: 'times' },
    ];
  });
  return [first, ...later];
}
