import { solverOf } from '../../src/questions/kinds/registry.ts';
import { Exercise } from '../../src/questions/grading/exercise.ts';
import { Random } from '../../src/questions/solving/random.ts';
import { type Figure, median } from './figure.ts';

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).flat();

/** Blocks of 14 instructions, in the shapes that make the search work hardest: registers that are reused, and stalls that cannot all go. */
// prettier-ignore
const BLOCKS = {
  'separate temporaries': [...times(4, (i) => [`lw $t${i}, ${4 * i}($s0)`, `add $t${i}, $t${i}, $s2`, `sw $t${i}, ${4 * i}($s0)`]), 'addi $s0, $s0, 16', 'addi $s3, $s3, -4'],
  'one temporary': [...times(4, (i) => [`lw $t0, ${4 * i}($s0)`, 'add $t0, $t0, $s2', `sw $t0, ${4 * i}($s0)`]), 'addi $s0, $s0, 16', 'addi $s3, $s3, -4'],
  'two pointers': [...times(4, (i) => [`lw $t${i}, ${4 * i}($s0)`, `sll $t${i}, $t${i}, 1`, `sw $t${i}, ${4 * i}($s1)`]), 'addi $s0, $s0, 16', 'addi $s1, $s1, 16'],
  'a sum': times(7, (i) => [`lw $t${i}, ${4 * i}($s0)`, `add $s2, $s2, $t${i}`]),
  'a sum through one temporary': times(7, (i) => [`lw $t0, ${4 * i}($s0)`, 'add $s2, $s2, $t0']),
  'a swap and a test': [
    'sll $t0, $a1, 2', 'add $t0, $t0, $a0', 'lw $t1, 0($t0)', 'lw $t2, 4($t0)', 'slt $t3, $t2, $t1', 'sw $t2, 0($t0)', 'sw $t1, 4($t0)',
    'lbu $t4, 0($s0)', 'addi $t4, $t4, -32', 'sb $t4, 0($s0)', 'addi $s0, $s0, 1', 'addi $a1, $a1, 1', 'slti $t5, $a1, 100', 'and $t3, $t3, $t5',
  ],
};

function timed(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function trial(lines, machine) {
  const question = { id: 'q', kind: 'reorder', isa: 'mips32', machine, program: lines.join('\n') };
  const [exercise, solving] = timed(() => new Exercise(solverOf('reorder'), question));
  const random = new Random('orders');
  const nudged = () => {
    const [from, to] = [random.between(0, lines.length - 1), random.between(0, lines.length - 1)];
    return exercise.key.toSpliced(from, 1).toSpliced(to, 0, exercise.key[from]);
  };
  const answers = [exercise.key, ...times(30, () => [nudged()])];
  const grading = Math.max(...answers.map((answer) => timed(() => exercise.grade(answer))[1]));
  return { solving, grading, proved: exercise.solved.checked };
}

export function measure(): Figure[] {
  trial(BLOCKS['a sum'].slice(0, 8), 'bubble');
  const on = (...machines) =>
    machines.flatMap((machine) => Object.values(BLOCKS).map((lines) => trial(lines, machine)));
  const [narrow, wide] = [on('forwarding', 'bubble'), on('dual-issue')];
  const long = trial([...BLOCKS['a sum'], ...BLOCKS['one temporary']], 'forwarding');
  const slowest = (trials, part) => Math.max(...trials.map((one) => one[part]));
  return [
    {
      name: 'grade an order of 14 instructions, slowest',
      value: slowest([...narrow, ...wide], 'grading'),
      unit: 'ms',
      atMost: 100,
    },
    {
      name: 'find the best order on five stages, median',
      value: median(narrow.map(({ solving }) => solving)),
      unit: 'ms',
    },
    { name: 'find the best order on five stages, slowest', value: slowest(narrow, 'solving'), unit: 'ms' },
    {
      name: `of those ${narrow.length}, proved to be the best`,
      value: narrow.filter(({ proved }) => proved).length,
      unit: '',
    },
    { name: 'search on the dual-issue machine, slowest', value: slowest(wide, 'solving'), unit: 'ms' },
    { name: 'give up on a block of 28', value: long.solving, unit: 'ms', atMost: 100 },
  ];
}
