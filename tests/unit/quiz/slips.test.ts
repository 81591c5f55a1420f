// What `verify` says of the mistakes of a hurried author.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { markdownToHtml } from '../../../src/questions/model/markdown.ts';
import { describeQuizProblem } from '../../../src/quiz/describe-problem.ts';
import { problemsOf, quizText, reportOf } from './support.ts';

const LOAD_USE = '"lw $t0, 0($s0)\\nadd $t1, $t0, $t0"';
const one = (keys) => quizText(`\n  - { id: q, ${keys} }`);
const count = (keys) => one(`kind: count, program: ${LOAD_USE}, ${keys}`);
const calculation = (keys, prompt = 'At 200, 300 and 20 ps') =>
  one(`kind: performance, prompt: '${prompt}', ${keys}`);
const options = (first, second = '{ text: No., claim: { measure: stalls, is: 5 } }', more = '') =>
  one(`kind: choice, prompt: p, program: ${LOAD_USE}, ${more} options: [${first}, ${second}]`);
const program = (keys) => one(`kind: program, prompt: p, solution: 'add $v0, $a0, $a0', ${keys}`);
const doubles = (value, more = '') =>
  `{ registers: { a0: ${value} }, expect: { registers: { v0: ${2 * value} } }${more} }`;
const TESTS = `tests: [${doubles(2)}, ${doubles(3, ', hidden: true')}]`;
const BRANCH = 'kind: diagram, program: "beq x0, x0, t\\nnop\\nt: nop"';

function findingsOf(text) {
  const { problems, warnings } = reportOf(text);
  for (const found of [...problems, ...warnings])
    for (const locale of ['en', 'zh-cn'])
      expect(describeQuizProblem(found, locale)).not.toMatch(/undefined|NaN|\[object/);
  return [
    ...problems.map(({ code }) => `error ${code}`),
    ...warnings.map(({ code, slip }) => (slip ? `${code} ${slip}` : code)),
  ];
}

// prettier-ignore
test.for([
  ['a line that expands', one('kind: count, measure: cycles, program: "li $t0, 0x12345"'), ['expands']],
  ['a line that expands in a baseline', count('measure: saved, against: { program: "li $t0, 0x12345" }'), ['expands']],
  ['a line that expands where time does not matter', one('kind: value, of: t0, program: "li $t0, 0x12345"'), []],
  ['a tolerance meant as half a per cent', count('measure: cpi, tolerance: 0.5, answer: 5'), ['error wrong-answer', 'wide-tolerance']],
  ['a tolerance in per cent', count('measure: cpi, tolerance: 1%, answer: 3.5'), []],
  ['a tolerance of 5', count('measure: cpi, tolerance: 5'), ['error bad-tolerance']],
  ['a tolerance that admits a usual mistake', calculation('find: period, tolerance: 8%, design: { stages: [200, 300], latch: 20 }'), ['tolerance-admits']],
  ['a tolerance on a whole number', count('measure: cycles, tolerance: 0.01'), ['no-effect']],
  ['a key that is off, within the default tolerance', calculation('find: period, design: { stages: [200, 300], latch: 20 }, answer: 321'), ['error wrong-answer']],
  ['a key that is off, within a tolerance of its own', calculation('find: period, tolerance: 2%, design: { stages: [200, 300], latch: 20 }, answer: 321'), ['error wrong-answer']],
  ['a key that is cut short', count('measure: ipc, answer: 0.285'), ['rough-answer']],
  ['a key that is rounded', count('measure: ipc, answer: 0.29'), []],
  ['a baseline that nothing uses', count('measure: cycles, against: { machine: bubble }'), ['no-effect']],
  ['a baseline that is the question itself', count('measure: saved, against: { machine: forwarding }'), ['no-effect']],
  ['a latch beside a period', calculation('find: frequency, design: { period: 300, latch: 20 }'), ['no-effect']],
  ['a CPI beside a mix', calculation('find: cpi, design: { cpi: 2, mix: [{ share: 1, cycles: 3 }] }'), ['no-effect']],
  ['a fill with no count', calculation('find: cpi, design: { fill: true }'), ['no-effect']],
  ['a delay that the prompt does not give', calculation('find: period, design: { stages: [200, 350] }'), ['figure-missing']],
  ['a period in ns', calculation('find: frequency, design: { period: 2 }', 'The clock period is 2 ns.'), ['figure-in-ns']],
  ['a period given as a frequency', calculation('find: throughput, design: { period: 400 }', 'It runs at 2.5 GHz.'), []],
  ['a load-use penalty with no pipeline', calculation('find: cpi, machine: single-cycle, design: { penalties: [{ share: 0.2, cycles: load-use }] }'), ['five-stage-penalty']],
  ['a diagram that leaves out a gap', one(`${BRANCH}, answer: [IF ID EX MEM WB, IF ID EX MEM WB]`), ['omitted-gap']],
  ['a diagram with first cycles', one(`${BRANCH}, answer: ['1: IF ID EX MEM WB', '4: IF ID EX MEM WB']`), []],
  ['a diagram with the first cycles of another machine', one(`${BRANCH}, answer: ['1: IF ID EX MEM WB', '3: IF ID EX MEM WB']`), ['error wrong-answer']],
  ['a diagram with stall marks for its gap', one(`${BRANCH}, answer: [IF ID EX MEM WB, '- - IF ID EX MEM WB']`), []],
  ['a diagram drawn as a staircase', one('kind: diagram, program: "nop\\nnop\\nnop", answer: [IF ID EX MEM WB, \'- IF ID EX MEM WB\', \'- - IF ID EX MEM WB\']'), []],
  ['a diagram with too few of them', one(`${BRANCH}, answer: [IF ID EX MEM WB, '- IF ID EX MEM WB']`), ['error wrong-answer']],
  ['a diagram with too many of them', one(`${BRANCH}, answer: [IF ID EX MEM WB, '- - - IF ID EX MEM WB']`), ['error wrong-answer']],
  ['a key for one signal of two', one(`kind: signals, cycle: 5, signals: [ForwardA, ForwardB], program: ${LOAD_USE}, answer: { ForwardA: 01 }`), ['partial-answer']],
  ['a signal asked twice', one(`kind: signals, cycle: 5, signals: [ForwardA, forwarda], program: ${LOAD_USE}`), ['repeated']],
  ['a register number in binary', one(`kind: value, cycle: 3, of: [ID/EX.Rd], program: ${LOAD_USE}, answer: 01000`), []],
  ['a register that the program lacks', one(`kind: value, of: t2, program: ${LOAD_USE}`), ['untouched']],
  ['a value of more than 32 bits', one('kind: value, isa: rv64, of: t0, program: "addi t0, zero, 1\\nslli t0, t0, 40"'), ['high-half']],
  ['dependences in a program that branches', one('kind: dependences, program: "beq x0, x0, t\\nnop\\nt: nop"'), ['not-straight']],
  ['a hazard that is not asked for', one(`kind: dependences, hazards: false, program: ${LOAD_USE}, answer: [RAW 1 2 hazard]`), ['no-effect']],
  ['a dead register that is never written', one('kind: reorder, dead: [t5], program: "lw $t0, 0($s0)\\nadd $t1, $t0, $t0\\nnop"'), ['untouched']],
  ['a dead register that is read', one('kind: reorder, dead: [t0], program: "lw $t0, 0($s0)\\nadd $t1, $t0, $t0\\nnop\\nnext: sw $t0, 0($s1)"'), ['dead-is-read']],
  ['bases that are not distinct', one('kind: reorder, distinctBases: true, program: "addi $s1, $s0, 4\\nsw $t2, 0($s1)\\nlw $t0, 4($s0)\\nadd $t1, $t0, $t0"'), ['bases-meet']],
  ['a block that never ends', one('kind: reorder, ends: limit, maxCycles: 50, program: "top: nop\\naddi $t0, $t0, 1\\nj top"'), ['unproven']],
  ['a misspelt forbid', program(`forbid: [mull, "mul mult", li, slli], ${TESTS}`), ['error unknown-instruction', 'error unknown-instruction', 'foreign-instruction']],
  ['tests that an empty program passes', program(`tests: [${doubles(0)}]`), ['error empty-passes']],
  ['tests that it half passes', program(`tests: [${doubles(0)}, ${doubles(1)}]`), ['empty-earns']],
  ['tests that a constant passes', program(`tests: [${doubles(2)}, ${doubles(2, ', hidden: true')}]`), ['constant-passes']],
  ['sound tests', program(TESTS), []],
  ['a prediction asked twice', one('kind: predictor, machine: { predictor: 2-bit }, outcomes: T N, ask: [prediction, prediction]'), ['repeated']],
  ['an exception key with no cause', one('kind: exception, registers: { s0: 1 }, ask: [epc, cause], program: "lw $t0, 0($s0)", answer: { epc: 00400000 }'), ['partial-answer']],
  ['a fault that never comes', count('measure: cycles, ends: exception'), ['never-happens']],
  ['an interrupt after the end', count('measure: cycles, interrupts: [{ cycle: 90 }]'), ['never-happens']],
  ['a count up to the limit', one('kind: count, measure: instructions, ends: limit, maxCycles: 50, program: "top: addi $t0, $t0, 1\\nj top"'), ['counts-to-limit']],
  ['an option whose number is not its claim', options('{ text: 6 cycles, claim: { measure: cycles, is: 7 } }', '{ text: 7, claim: { measure: cycles, is: 6 } }'), ['error option-text', 'error option-text']],
  ['an option whose number is its claim’s cycle', options('{ text: 3, claim: { value: Stall, cycle: 3, is: 1 } }', '{ text: 4, claim: { value: Stall, cycle: 4, is: 1 } }'), []],
  ['an option whose number is a cycle that all share', options('{ text: 5, claim: { value: t0, cycle: 5, is: 0 } }', '{ text: 0, claim: { value: t0, cycle: 5, is: 5 } }'), ['error option-text', 'error option-text']],
  ['a sentence whose claim is none', options('{ text: Yes., claim: { measure: cycles, is: 7 } }', '{ text: Instruction 2 stalls for 3 cycles., claim: { measure: stalls, is: 0 } }'), ['option-number']],
  ['a hazard that needs no nop', one('kind: nops, program: "lw $t0, 0($s0)\\naddi $t0, $t0, 0\\nadd $t1, $t0, $t0", machine: ideal'), ['harmless-hazard']],
  ['bases that are given one address', one('kind: reorder, distinctBases: true, registers: { s0: 64, s1: 68 }, program: "sw $t2, 0($s1)\\nlw $t0, 4($s0)\\nadd $t1, $t0, $t0"'), ['bases-meet']],
  ['a round key that forgets the fill', calculation('find: cycles, design: { instructions: 10000, fill: true }, answer: 10000'), ['error wrong-answer']],
  ['an option that rounds its claim', options('{ text: "`0.29`", claim: { measure: ipc, is: 2/7 } }'), []],
  ['a sentence whose number is not its claim', options('{ text: It takes 6 cycles., claim: { measure: cycles, is: 7 } }'), ['option-number']],
  ['a claim that cannot be read', options('{ text: Yes., claim: { measure: cycles, is: 7 } }', '{ text: No., claim: { value: t0, is: some } }'), ['error unsound-claim']],
  ['a dependence from the younger line', options('{ text: Yes., claim: { measure: cycles, is: 7 } }', '{ text: No., claim: { dependence: RAW, from: 2, to: 1 } }'), ['error unsound-claim']],
  ['a cycle beside a measure', options('{ text: Yes., claim: { measure: cycles, cycle: 3, is: 7 } }'), ['no-effect']],
  ['a shuffled “none of the above”', options('{ text: Yes., claim: { measure: cycles, is: 7 } }', '{ text: None of the above, claim: { measure: cycles, is: 1 } }', 'shuffle: true,'), ['shuffled-reference']],
  ['a machine that drops the file’s', count('measure: cycles, machine: { branchStage: ID }').replace('questions', 'machine: bubble\nquestions'), ['machine-replaced']],
  ['a key for one instruction set of two', one('kind: count, measure: cycles, program: { mips: nop, riscv: nop }, answer: { mips: 5 }'), ['one-sided']],
  ['a prompt that a comment cuts', quizText('\n  - id: q\n    kind: count\n    measure: cycles\n    program: nop\n    prompt: When does instruction #2 end?'), ['cut-text']],
  ['a folded program', quizText('\n  - id: q\n    kind: count\n    measure: cycles\n    program: >\n      nop # one\n      nop\n'), ['joined-program']],
])('%s', ([, text, expected]) => expect(findingsOf(text)).toEqual(expected));

// prettier-ignore
test.for([
  ['It runs 2*3*4 times.', 'emphasis'], ['Is (a+b)*c*d faster?', 'emphasis'], ['It loads /* first */ and adds /* second */.', 'emphasis'], ['Start at __main__.', 'emphasis'], ['**注意：**这里没有前递', 'unclosed'],
  ['Take \\frac{1}{2}.', 'formula'], ['![The datapath](figure.png)', 'image'], ['Find mem[t0](low).', 'link'], ['Run <<n>> passes.', 'parameter'],
  ['Given\nadd $t0, $s0, $s1\nsub $t1, $t0, $s2', 'joined-code'], ['Open \\\\server.', 'backslash'],
  ['It runs 2 * 3 * 4 times, or `2*3*4`.'], ['(a)**Show** the *first* stall.'], ['这里**没有**前递'], ['**Note:** it is (a)*(b) and **bold**, too.'], ['Is $t0 < $t1 when a_b_c is 2*3?'],
  ['```\nadd $t0, $s0, $s1\nsub $t1, $t0, $s2\n```'], ['1. add $t0, $s0, $s1\n2. sub $t1, $t0, $s2'], ['See [the notes](https://example.org/notes).'],
])('the prompt %j', ([prompt, slip]) =>
  expect(findingsOf(count(`measure: cycles, prompt: ${JSON.stringify(prompt)}`))).toEqual(slip ? [`markup ${slip}`] : []),
);

test('a product gets its warning exactly when Markdown would swallow a sign', () => {
  const operands = ['2', 'n', '(a+b)'];
  const prompts = operands.flatMap((a) =>
    operands.flatMap((b) =>
      operands.flatMap((c) => [`${a}*${b}*${c}`, `${a}*${b} + ${c}*${a}`, `${a}*${b} * ${c}`]),
    ),
  );
  for (const prompt of prompts)
    expect(findingsOf(count(`measure: cycles, prompt: '${prompt}'`)).length > 0, prompt).toBe(
      markdownToHtml(prompt).includes('<em>'),
    );
});

describe('advice on a wrong key', () => {
  test('names the setting, and not the preset that is in use', () =>
    expect(
      problemsOf(
        one(
          'kind: count, measure: cycles, machine: { preset: multi-unit, multiplyLatency: 3 }, program: "mul x5, x6, x7", answer: 6',
        ),
      ),
    ).toEqual([
      '4: The stated answer is 6, but the engine gives 7. It would be right with `multiplyLatency: 2`.',
    ]));

  test('names a line that expands, and no machine that fits by chance', () =>
    expect(
      problemsOf(
        one(
          'kind: count, measure: cycles, program: "lw $8, 0($9)\\nadd $10, $8, $8\\nsub $9, $9, 4", answer: 8',
        ),
      ),
    ).toEqual([
      '4: The stated answer is 8, but the engine gives 9. Note that `sub $9, $9, 4` becomes several instructions.',
    ]));
});

test.for(readdirSync('content/quizzes'))('the shipped quiz %s is proved, with no warning', (name) => {
  const { items, problems, warnings } = reportOf(readFileSync(`content/quizzes/${name}`, 'utf8'));
  expect([...problems, ...warnings, ...items.filter(({ status }) => status !== 'verified')]).toEqual([]);
});
