import { assert, describe, expect, it } from 'vitest';
import { questionsFor, variantIndex } from '../../../src/quiz/quiz.ts';
import { readQuizFile } from '../../../src/quiz/read.ts';
import { LOOP, problemsOf, quizOf, quizText, reportOf } from './support.ts';

describe('parameters', () => {
  it('verifies every variant and reports the spread of answers', () => {
    const [item] = reportOf(quizText(LOOP)).items;
    expect(item).toMatchObject({ status: 'verified', variants: 4, answers: ['11', '15', '19', '23'] });
  });

  it('names the variant whose stated answer is wrong', () => {
    expect(problemsOf(quizText(`${LOOP}    answer: 11\n`))).toEqual([
      expect.stringMatching(
        /^12: The stated answer is 11, but the engine gives 15\..*\(Variant 2: passes = 3\.\)$/,
      ),
    ]);
  });

  it('keeps the values of a row together, with their types, languages and instruction sets', () => {
    const text = quizText(`
  - id: rows
    kind: count
    measure: stalls
    parameters:
      case:
        - { machine: bubble, stalls: 2, name: { en: none, zh-cn: 无 }, to: { mips: $t1, riscv: t1 } }
        - { machine: forwarding, stalls: 1, name: { en: full, zh-cn: 全 }, to: { mips: $t2, riscv: t2 } }
    prompt: { en: With <<case.name>>?, zh-cn: <<case.name>>？ }
    machine: <<case.machine>>
    answer: <<case.stalls>>
    program:
      mips: "lw $t0, 0($s0)\\nadd <<case.to>>, $t0, $t0"
      riscv: "lw t0, 0(s0)\\nadd <<case.to>>, t0, t0"
`);
    expect(problemsOf(text)).toEqual([]);
    expect(quizOf(text).items[0].variants[1].versions.riscv).toMatchObject({
      prompt: { en: 'With full?', 'zh-cn': '全？' },
      answer: 1,
      program: 'lw t0, 0(s0)\nadd t2, t0, t0',
    });
  });

  it('hands out no more than `variants` of a huge range, all different', () => {
    const { items } = quizOf(quizText(`${LOOP.replace('to: 5', 'to: 1e9')}    variants: 7\n`));
    expect(new Set(items[0].variants.map(({ label }) => label)).size).toBe(7);
  });

  it('puts a value in as text, and does not look into it again', () => {
    const text = quizText(`${LOOP}    prompt: Is <<x>> odd?\n`).replace(
      '{ passes',
      '{ x: ["$$& <<passes>> ${1+1}"], passes',
    );
    expect(quizOf(text).items[0].variants[0].versions.mips?.prompt).toBe('Is $& <<passes>> ${1+1} odd?');
  });

  it.each([
    ['<<passes>>', '<<pases>>', '8: There is no parameter `pases`. Did you mean `passes`?'],
    ['<<passes>>', '<<passes.constructor>>', '8: There is no parameter `passes.constructor`.'],
    ['<<passes>>', '3', '7: The parameter is never used. Write `<<passes>>` where its value goes.'],
    ['parameters', 'paramters', '7: Unknown key `paramters`. Did you mean `parameters`?'],
    ['to: 5', 'to: 1', '7: The range of `passes` is empty: `to` is less than `from`.'],
    [
      'measure: cycles',
      'measure: cycles\n    points: <<passes>>',
      '7: `points` must be the same in every variant.',
    ],
  ])('explains %s written as %s', (right, wrong, message) => {
    expect(problemsOf(quizText(LOOP.replace(right, wrong)))).toEqual([message]);
  });

  it('refuses parameters that multiply into too much text', () => {
    const text = quizText(`${LOOP}    prompt: ${'<<x>> '.repeat(5000)}\n`).replace(
      '{ passes',
      `{ x: [${'a'.repeat(50_000)}], passes`,
    );
    expect(readQuizFile(text).problems.map(({ code }) => code)).toEqual(['variants-too-large']);
  });

  it('refuses more parameters than a question can need', () => {
    const names = Array.from({ length: 50 }, (_, i) => `p${i}: [1]`);
    expect(problemsOf(quizText(LOOP.replace('{ passes', `{ ${names}, passes`)))).toEqual([
      '7: The length of `parameters` must be at most 50.',
    ]);
  });

  it('warns when every variant has the same answer', () => {
    const { warnings } = reportOf(quizText(LOOP.replace('measure: cycles', 'measure: stalls')));
    expect(warnings.map(({ code, line }) => [code, line])).toEqual([['one-answer', 4]]);
  });
});

describe('generated and shuffled questions', () => {
  it('generates different questions of one kind, in both instruction sets', () => {
    const text = quizText(
      '\n  - { id: g, points: 3, variants: 6, generate: { topic: forwarding, kind: diagram } }',
    );
    const { items, families } = quizOf(text);
    const questions = items[0].variants.map(({ versions }) => versions.riscv ?? assert.fail());
    expect(families).toEqual(['mips', 'riscv']);
    expect(new Set(questions.map((question) => JSON.stringify(question))).size).toBe(6);
    expect(new Set(questions.map(({ id, kind, points }) => `${id} ${kind} ${points}`))).toEqual(
      new Set(['g diagram 3']),
    );
    expect(reportOf(text).items[0].status).toBe('verified');
  });

  it.each(['forwarding', 'hazards', 'control'])(
    'gives ten students ten different diagrams on %s',
    (topic) => {
      const text = quizText(
        `\n  - { id: g, isa: mips, variants: 10, generate: { topic: ${topic}, kind: diagram } }`,
      );
      expect(reportOf(text).items[0].spread).toHaveLength(10);
    },
  );

  it('offers no RISC-V beside a question that is only written in MIPS, unless that is pinned', () => {
    const text = quizText(`${LOOP}  - { id: g, generate: { topic: hazards } }`);
    expect(quizOf(text).families).toEqual(['mips']);
    expect(quizOf(text.replace('measure:', 'isa: mips\n    measure:')).families).toEqual(['mips', 'riscv']);
  });

  it('moves the key with the options, and leaves a question on concepts unverified', () => {
    const [item] = reportOf(
      quizText(
        '\n  - { id: c, kind: choice, prompt: Which?, shuffle: true, options: [{ text: a, correct: true }, { text: b }] }',
      ),
    ).items;
    expect([item.status, item.answers.toSorted()]).toEqual(['unverified', ['A', 'B']]);
  });
});

describe("a student's variant", () => {
  const quiz = quizOf(quizText(LOOP.replace('to: 5', 'to: 21')));

  it('does not depend on how the id is typed', () => {
    for (const id of [' ab 123\u200b', 'ＡＢ１２３'])
      expect(questionsFor(quiz, id)[0]).toBe(questionsFor(quiz, 'AB123')[0]);
  });

  it('spreads consecutive ids over all variants, and changes with the seed', () => {
    const deal = (seed: string) =>
      Array.from({ length: 200 }, (_, i) => variantIndex(seed, quiz.items[0], `2026${i}`));
    expect(new Set(deal('a')).size).toBe(20);
    expect(deal('a').filter((index, i) => index === deal('b')[i]).length).toBeLessThan(30);
  });
});

describe("a quiz's version", () => {
  const text = quizText(`${LOOP}    prompt: 周期\n`);
  const versionOf = (source: string | Uint8Array) => readQuizFile(source).quiz?.version;

  it('ignores encoding, line ends, comments and the key', () => {
    const [before] = text.split('周期');
    const sources = [
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      Buffer.concat([Buffer.from(before), Buffer.from([0xd6, 0xdc, 0xc6, 0xda])]),
      `# Week 3\n${text}    points: 2\n    explanation: Count.\n`,
    ];
    for (const source of sources) expect(versionOf(source)).toBe(versionOf(text));
  });

  it('changes with a program, a machine or the seed', () => {
    const changed = [text, text.replace('-1', '-2'), `machine: bubble\n${text}`, `seed: 2\n${text}`];
    expect(new Set(changed.map(versionOf)).size).toBe(4);
  });
});
