import { access, block, forwardBranch, inputs, operation, statement } from './programs.ts';
import type { Random } from '../solving/random.ts';
import type { Recipes } from './recipe.ts';

/** Instructions of mixed classes, none of which reads another's result. */
const independent = (random: Random, length: number): string[] =>
  Array.from({ length }, (_, i) =>
    random.pick([
      operation(random, `$t${i % 7}`, random.pick(['$s2', '$s3']), random.pick(['$s4', '$s5'])),
      statement('addi', `$t${i % 7}`, random.pick(['$s2', '$s4']), random.between(1, 30)),
      access('lw', `$t${i % 7}`, random.between(0, 7)),
      access('sw', random.pick(['$s3', '$s5']), random.between(0, 7), '$s1'),
    ]),
  );
const BASES = { s0: '0x1000', s1: '0x2000' };

export const singleCycle: Recipes = {
  signals: (random, difficulty) => ({
    machine: 'single-cycle',
    lines: [
      random.pick([
        ...independent(random, 3),
        ...(difficulty > 1 ? [statement('beq', '$s2', '$s3', 'next')] : []),
      ]),
      'next:',
      'nop',
    ],
    cycle: 1,
    signals: ['RegWrite', 'ALUSrc', 'MemRead', 'MemWrite', 'MemtoReg', 'Branch', 'ALUOp', 'ALUControl'].slice(
      0,
      2 + 2 * difficulty,
    ),
  }),
  value: (random, difficulty) => ({
    machine: 'single-cycle',
    lines: block(random, { length: difficulty + 1, loads: 0 }),
    registers: { ...BASES, ...inputs(random) },
    cycle: difficulty,
    of: ['ALUInputA', 'ALUInputB', 'ALUResult'],
  }),
  count: (random, difficulty) => ({
    machine: 'multi-cycle',
    lines:
      difficulty === 1 ? independent(random, random.between(3, 6)) : forwardBranch(random, random.chance(50)),
    measure: difficulty === 3 ? 'cpi' : 'cycles',
  }),
};

export const pipelining: Recipes = {
  count: (random, difficulty) => ({
    lines: independent(random, random.between(3, 9)),
    measure: (['cycles', 'cpi', 'speedup'] as const)[difficulty - 1],
    against: { machine: 'multi-cycle' },
  }),
  signals: (random, difficulty) => ({
    lines: independent(random, 5),
    cycle: random.between(5, 7),
    signals: [
      'ID/EX.ALUSrc',
      'MEM/WB.RegWrite',
      'EX/MEM.MemRead',
      'EX/MEM.MemWrite',
      'MEM/WB.MemtoReg',
      'ID/EX.ALUOp',
    ].slice(0, 2 * difficulty),
  }),
  value: (random, difficulty) => ({
    lines: independent(random, 4),
    registers: { ...BASES, ...inputs(random) },
    cycle: random.between(5, 6),
    of: ['EX/MEM.ALUResult', 'ID/EX.A', 'MEM/WB.ALUResult'].slice(0, difficulty),
  }),
};

export const exceptions: Recipes = {
  exception(random, difficulty) {
    const lines = independent(random, 5 + difficulty);
    const misaligned = (): string =>
      statement(random.pick(['lw', 'sw']), '$a0', `${4 * random.between(0, 7) + random.between(1, 3)}($s0)`);
    const at = random.between(1, 1 + difficulty);
    lines[at] = difficulty === 1 || random.chance(60) ? misaligned() : statement('.word', '0xffffffff');
    // The younger fault is detected first, and the older one still wins.
    if (difficulty === 3) lines.splice(at, 2, misaligned(), statement('.word', '0xffffffff'));
    return {
      lines,
      registers: BASES,
      machine: { exceptionStage: difficulty === 1 ? 'WB' : random.pick(['WB', 'MEM', 'EX']) },
      ask:
        difficulty === 1
          ? ['epc', 'cause']
          : difficulty === 2
            ? ['epc', 'cause', 'squashed']
            : ['epc', 'cause', 'cycle', 'squashed'],
    };
  },
};
