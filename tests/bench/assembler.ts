import { assemble } from '../../sim-core/assembler/assemble.ts';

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

function milliseconds(isa, lines) {
  const source = [
    ...Array.from({ length: lines / 5 }, (_, i) => BLOCKS[isa](i)).flat(),
    '.data',
    'table: .word 1',
  ].join('\n');
  const start = performance.now();
  if (!assemble(source).ok) throw new Error('The benchmark program does not assemble.');
  return performance.now() - start;
}

const median = (isa, lines) =>
  Array.from({ length: 5 }, () => milliseconds(isa, lines)).sort((a, b) => a - b)[2];

console.log(`Assembler, first call: 10,000 lines in ${milliseconds('mips32', 10_000).toFixed(0)} ms`);
for (const isa of Object.keys(BLOCKS)) {
  const [small, large] = [median(isa, 10_000), median(isa, 100_000)];
  console.log(
    `Assembler, ${isa}: 10,000 lines in ${small.toFixed(0)} ms, 100,000 in ${large.toFixed(0)} ms (${(large / small).toFixed(1)} times)`,
  );
}
