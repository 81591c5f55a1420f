import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setupText } from '../../../src/questions/answers/setup-text.ts';
import { KIND_NAMES, solverOf } from '../../../src/questions/kinds/registry.ts';
import { loadSolver } from '../../../src/questions/grading/load-solver.ts';
import { bundledSolver } from '../../../src/questions/ui/solvers.ts';
import { describeNote, describePrompt } from '../../../src/questions/wording/describe.ts';
import { exerciseOf } from './support.ts';

test('each folder of a kind is in the registry', () => {
  const entries = readdirSync('src/questions/kinds', { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(KIND_NAMES.toSorted()).toEqual(folders.sort());
});

test.for(KIND_NAMES)('a page finds the solver and the form of %s in its folder', async (name) => {
  expect(await loadSolver(name)).toBe(solverOf(name));
  expect(bundledSolver(name)).toBe(solverOf(name));
  expect(readdirSync(`src/questions/kinds/${name}/ui`)).toContain('form.ts');
});

test("the single-cycle machine's one step is given no stage's name", () => {
  const about = { machine: 'single-cycle', program: 'lw $t0, 0($s0); add $t1, $t0, $t0' };
  const diagram = exerciseOf({ kind: 'diagram', ...about });
  expect(diagram.value).toBe('1: ●; 2: ●');
  expect(describePrompt(diagram.present(), 'en')).toBe('Mark the cycle in which each instruction runs.');
  expect([diagram.grade([[], ['', 'x']]).status, diagram.grade([[], ['x']]).status]).toEqual([
    'right',
    'wrong',
  ]);
  const [step] = exerciseOf({ kind: 'signals', cycle: 1, signals: ['MemRead'], ...about }).explain().steps;
  expect(describeNote(step, 'mips32', 'en')).toBe('In cycle 1: `lw $t0, 0($s0)`.');
});

test('a delay slot with nothing picked is unanswered, not malformed', () => {
  const program = 'addi $t0, $t0, 1; beq $s0, $s1, done; nop; done: sw $t1, 0($s2)';
  const slot = exerciseOf({ kind: 'delay-slot', isa: 'mips', machine: 'delay-slot', program });
  expect(slot.grade(-1)).toEqual({ status: 'unreadable', reason: { code: 'empty' } });
});

test('initial values are shown in the radix that their author chose', () => {
  const setup = { registers: { s0: '0x100' }, memory: { '0x100': [300, 4000] } };
  expect(setupText(setup, 'mips32', 'en')).toBe('$s0 = 0x100; mem[0x100] = 300, 4000');
});

test('a dependence that a bypass serves is said not to stall, and is not denied to be a hazard', () => {
  const program = 'add $t0, $s0, $s1; sub $t1, $t0, $s2';
  const [step] = exerciseOf({ kind: 'dependences', hazards: 'stalls', program }).explain().steps;
  expect(describeNote(step, 'mips32', 'en')).toMatch(/at distance 1: no stall\.$/);
});
