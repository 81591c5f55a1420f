import { strFromU8, unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { LOCALES } from '../../../src/locales/index.ts';
import { checkChapter } from '../../../src/questions/verifying/chapter.ts';
import { FAMILIES } from '../../../src/questions/model/question.ts';
import { handoutOf, playerPage } from '../../../src/quiz/export/build.ts';
import { exportQuiz } from '../../../src/quiz/export/export.ts';
import type { ExportFormat } from '../../../src/quiz/files.ts';
import { deal } from '../../../src/quiz/handout.ts';
import { quizSchemaText } from '../../../src/quiz/json-schema.ts';
import { questionsFor } from '../../../src/quiz/quiz.ts';
import { starterQuiz } from '../../../src/quiz/starter.ts';
import { finish } from '../../../src/quiz/task.ts';
import { LOOP, problemsOf, quizOf, quizText } from './support.ts';

const LOAD_USE = 'program: "lw $t0, 0($s0)\\nadd $t1, $t0, $t0"';
const exported = (questions: string, format: ExportFormat, versions = 1) =>
  finish(exportQuiz(quizOf(quizText(questions)), { format, locale: 'en', versions }));
const moodle = (questions: string) => `${exported(questions, 'moodle').files[0].contents}`;
const qti = (questions: string) =>
  strFromU8(Object.values(unzipSync(exported(questions, 'qti').files[0].contents as Uint8Array))[1]);
const SHIPPED = readdirSync('content/quizzes').map((name) => readFileSync(`content/quizzes/${name}`, 'utf8'));

describe('a build', () => {
  const quiz = quizOf(
    quizText(`${LOOP}    explanation: SECRET
    hints: [SECRET]
  - id: pick
    kind: choice
    prompt: </script><script>alert(1)</script>
    options: [{ text: a, correct: true, feedback: SECRET }, { text: b }]
  - id: write
    kind: program
    prompt: Copy.
    solution: 'move $v0, $a0 # SECRET'
    tests: [{ hidden: true, registers: { a0: 31337 }, expect: { registers: { v0: 31337 } } }]
  - { id: time, kind: performance, prompt: P, find: period, design: { stages: [98765] }, answer: 98765 }
`),
  );
  const pageOf = (mode: 'graded' | 'practice') =>
    playerPage(finish(handoutOf(quiz, mode)), { script: '', style: '' }, 'en');
  const SECRETS = [/SECRET/, /31337/, /98765/, /"correct"/, /"answer"/, /"solution"/];

  it('holds no answer, solution, hint or hidden test if it is graded, and all of them for practice', () => {
    const [graded, practice] = [pageOf('graded'), pageOf('practice')];
    expect(SECRETS.filter((secret) => secret.test(graded))).toEqual([]);
    expect(SECRETS.filter((secret) => secret.test(practice))).toEqual(SECRETS);
  });

  it('keeps a prompt from closing its script', () => {
    expect(pageOf('graded').match(/<\/?script/g)).toHaveLength(4);
  });

  it('deals each student the variant that the grader will use', () => {
    const handout = finish(handoutOf(quiz, 'graded'));
    for (const id of ['1', '2', 'x9', '张三'])
      expect(questionsFor(quiz, id)[0]).toMatchObject({ program: deal(handout, id)[0].shown.program });
  });
});

describe('exports for platforms', () => {
  it('accepts an answer of 0', () => {
    const zero = '\n  - { id: z, kind: count, measure: stalls, program: "add $t0, $s0, $s1" }';
    expect(moodle(zero)).toContain('<answer fraction="100"><text>0</text><tolerance>0</tolerance></answer>');
    expect(qti(zero)).toContain(
      '<or><varequal respident="response1">0</varequal><and><vargte respident="response1">0</vargte><varlte respident="response1">0</varlte></and></or>',
    );
  });

  it('carries a ratio’s tolerance', () => {
    expect(moodle(`\n  - { id: r, kind: count, measure: cpi, ${LOAD_USE} }`)).toContain(
      '<text>3.5</text><tolerance>0.0175</tolerance>',
    );
  });

  it('shares the marks of a multiple choice in grades that Moodle knows', () => {
    const options = ['a', 'b', 'c'].map((text) => `{ text: ${text}, correct: true }`);
    const question = `\n  - { id: m, kind: choice, multiple: true, prompt: P, options: [${options}, { text: d }] }`;
    expect([...moodle(question).matchAll(/fraction="(.*?)"/g)].map(([, share]) => share)).toEqual([
      '33.33333',
      '33.33333',
      '33.33333',
      '-33.33333',
    ]);
    expect(qti(question)).toContain(
      '3</varequal><not><varequal respident="response1">4</varequal></not></and>',
    );
  });

  it('turns a diagram into the cycles in which each stage is entered, and says so', () => {
    const question = `\n  - { id: d, kind: diagram, prompt: "{1:SA:=x} [blank1]", ${LOAD_USE} }`;
    expect([...moodle(question).matchAll(/\{1:\w+:=(.*?)\}/g)].map(([, cycle]) => cycle)).toEqual([
      '2',
      '3',
      '5',
      '6',
      '7',
    ]);
    expect(qti(question).match(/\[blank\d\]/g)).toHaveLength(5);
    expect(exported(question, 'qti').conversions).toEqual([{ change: 'diagram', ids: ['d'] }]);
  });

  it('accepts every value of a control line that does not matter', () => {
    const question =
      '\n  - { id: s, kind: signals, machine: single-cycle, cycle: 1, signals: [MemtoReg, RegWrite], program: "sw $t0, 0($s0)" }';
    expect(moodle(question).match(/\{1:.*?\}/g)).toEqual(['{1:SHORTANSWER:=X~=0~=1}', '{1:SHORTANSWER:=0}']);
  });

  it('makes the variants a category, or a group from which one is picked', () => {
    expect(moodle(LOOP)).toContain('<text>$course$/top/Sample/loop</text>');
    expect(qti(LOOP)).toMatch(/<selection_number>1<\/selection_number>(?:[^]*?<item ){4}/);
  });

  it('keeps an author’s markup as text', () => {
    const question = `\n  - { id: x, kind: count, measure: cycles, title: "<b>\\u0001", prompt: "<img src=x> ]]>", ${LOAD_USE} }`;
    expect(moodle(question)).toContain('<name><text>&lt;b&gt;</text></name>');
    for (const xml of [moodle(question), qti(question)])
      expect(xml).toContain('&amp;lt;img src=x&amp;gt; ]]&amp;gt;');
  });

  it('drops no kind', () => {
    const kinds = new Set<string>();
    for (const text of SHIPPED) {
      const quiz = quizOf(text.replace('variants: 4', 'variants: 1'));
      const [{ contents }] = finish(
        exportQuiz(quiz, { format: 'moodle', locale: 'zh-cn', family: 'riscv', versions: 1 }),
      ).files;
      expect(`${contents}`.match(/<questiontext/g)).toHaveLength(quiz.items.length);
      expect(contents).not.toMatch(/NaN|undefined|=[~}]/);
      for (const { kind } of questionsFor(quiz, '')) kinds.add(kind);
    }
    expect(kinds.size).toBe(13);
  });
});

describe('a paper', () => {
  it('has blank diagrams and different versions, and only its key has the answers', () => {
    const [paper, key] = exported(`${LOOP}  - { id: d, kind: diagram, ${LOAD_USE} }`, 'paper', 4).files.map(
      ({ contents }) => `${contents}`,
    );
    const inked = (page: string) => [...page.matchAll(/class="ink">([^<]+)/g)].map(([, answer]) => answer);
    expect(paper.match(/\$zero, \d/g)?.toSorted()).toEqual(['$zero, 2', '$zero, 3', '$zero, 4', '$zero, 5']);
    expect(paper).toContain('<td>add $t1, $t0, $t0</td><td class="blank"></td>');
    expect(inked(paper)).toEqual([]);
    expect(inked(key).slice(1, 7)).toEqual(['IF', 'ID', 'ID', 'EX', 'MEM', 'WB']);
    expect(inked(key).filter(Number)).toEqual(
      [...paper.matchAll(/\$zero, (\d)/g)].map(([, passes]) => `${4 * Number(passes) + 3}`),
    );
  });
});

describe('the files that ship', () => {
  const schema = z.fromJSONSchema(JSON.parse(quizSchemaText()));
  const starters = LOCALES.flatMap((locale) => FAMILIES.map((family) => starterQuiz(locale, family)));

  it('have starters that verify', () => {
    expect(starters.flatMap(problemsOf)).toEqual([]);
  });

  it('pass the JSON Schema, which refuses a misspelt key', () => {
    for (const text of [...SHIPPED, ...starters]) expect(schema.safeParse(parse(text)).success).toBe(true);
    expect(schema.safeParse(parse(starters[0].replace('prompt:', 'promt:'))).success).toBe(false);
  });

  it('are in both languages and both instruction sets', () => {
    for (const quiz of SHIPPED.map(quizOf)) {
      const questions = questionsFor(quiz, '', 'riscv').map((question) => ({ ...question }));
      const pinned = quiz.items.filter(({ variants }) => variants[0].pinned).map(({ id }) => id);
      expect(questions.filter(({ isa }) => isa !== 'rv32').map(({ id }) => id)).toEqual(pinned);
      expect(checkChapter(JSON.stringify({ format: 1, title: quiz.title, questions })).problems).toEqual([]);
    }
  });
});
