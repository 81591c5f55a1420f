import { expect, onTestFinished, test, vi } from 'vitest';
import { Grader } from '../../../src/classroom/server/grader.ts';
import { questionsFor } from '../../../src/quiz/quiz.ts';
import { newSeat, tokenOf, withoutSending, withSending } from '../../../src/classroom/ui/phone/seat.ts';
import { DRIVERS_IN_PROCESS, holdClass, lessonOf, times } from './support.ts';

const column = (connection, sql) => connection.prepare(sql).all().flatMap(Object.values);

/** An endless program runs for 5 million cycles in each of 20 tests. */
const PATIENT = `
format: 1
title: Patient
questions:
  - id: copy
    kind: program
    prompt: Copy it.
    maxCycles: 5000000
    solution: add $v0, $a0, $zero
    tests: ${JSON.stringify(Array.from({ length: 20 }, (_, a0) => ({ registers: { a0 }, expect: { registers: { v0: a0 } } })))}
`;
const ENDLESS = 'top: addiu $t0, $t0, 1\nj top';
const COPY = 'add $v0, $a0, $zero';

test.for(DRIVERS_IN_PROCESS)(
  'with %s, answers are acknowledged only after a synced commit, which those that come together share',
  async (driver) => {
    const { teacher, student, room, connection } = await holdClass(lessonOf(), driver);
    expect(column(connection, 'PRAGMA synchronous')).toEqual([2]);
    await times(50, (i) => student(`S${i}`));
    await teacher.ask('load-use');
    const exec = vi.spyOn(connection, 'exec');
    const commits = () => exec.mock.calls.filter(([sql]) => sql === 'COMMIT').length;
    const seen = await times(50, async (i) => {
      await room.answer(room.roster.all()[i], { round: 1, serial: 1, answer: '7' });
      return [commits(), ...column(connection, 'SELECT count(*) FROM answers')];
    });
    expect(seen).toEqual(Array(50).fill([1, 50]));
  },
);

test.for(DRIVERS_IN_PROCESS)(
  'with %s, on a full disk nothing is acknowledged, the instructor is told, and the class recovers',
  async (driver) => {
    const { teacher, student, connection } = await holdClass(lessonOf(), driver);
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => logged.mockRestore());
    const ada = await student('Ada');
    await teacher.ask('triple');
    const stream = await ada.follow();
    const long = `nop # ${'x'.repeat(19_000)}`;
    connection.exec('PRAGMA max_page_count = 1');
    for (let tries = 0; tries < 2; tries++)
      expect(await ada.answer(1, long, 1)).toEqual({ status: 503, refused: 'not-saved' });
    expect((await teacher.view()).diskProblem).toMatch(/full/);

    const acknowledged = stream
      .until((view) => view.round.counted)
      .then(() => column(connection, 'SELECT count(*) FROM answers'));
    await teacher.view();
    connection.exec('PRAGMA max_page_count = 100000');
    expect(await acknowledged).toEqual([1]);
    expect((await ada.answer(1, long, 1)).status).toBe(200);
    expect((await teacher.view()).diskProblem).toBeUndefined();
  },
);

test('an answer that is sent twice counts once, and an old one that is delayed does not replace a newer', async () => {
  const { teacher, student, connection } = await holdClass();
  const ada = await student('Ada');
  await teacher.ask('load-use');
  const receipt = { status: 200, round: 1, serial: 20, answer: '7', late: false };
  expect(await times(3, () => ada.answer(1, '7', 20))).toEqual([receipt, receipt, receipt]);
  expect(await ada.answer(1, '6', 10)).toEqual(receipt);
  await teacher.phase('closed');
  expect(await ada.answer(1, '7', 20)).toEqual(receipt);
  expect(column(connection, 'SELECT answer FROM answers')).toEqual(['"7"']);
  expect((await teacher.round()).tally.total.count).toBe(1);
});

test('an answer that comes after the close is kept, and counts only when the instructor lets it in', async () => {
  const { teacher, student } = await holdClass();
  const ada = await student('Ada');
  await teacher.ask('load-use');
  await ada.answer(1, '6');
  await teacher.ask('claims', 2);
  expect((await ada.answer(1, '7')).late).toBe(true);
  expect([(await teacher.round('round=1')).late, await teacher.rows()]).toEqual([1, ['Ada,Ada,0,2,0,0,0']]);
  await teacher.order({ action: 'count-late', round: 1 });
  expect([(await teacher.round('round=1')).late, await teacher.rows()]).toEqual([0, ['Ada,Ada,1,2,50,1,0']]);
});

test('while one student’s endless programs run, another’s answer is taken and graded', async () => {
  const { teacher, student } = await holdClass(lessonOf(PATIENT));
  const [ada, bo] = [await student('Ada'), await student('Bo')];
  await teacher.ask('copy');
  for (let i = 0; i < 5; i++) expect((await ada.answer(1, `${ENDLESS} # ${i}`)).status).toBe(200);
  await bo.answer(1, COPY);
  const { round } = await teacher.view((view) => view.round.board.length > 0);
  expect([round.board, round.ungraded]).toEqual([[{ rank: 1, cycles: 100, students: 1 }], 1]);
});

test('grading that outlasts its deadline is stopped, and the next answer gets a fresh thread', async () => {
  const [question] = questionsFor(lessonOf(PATIENT).quiz, '');
  const grader = new Grader(1);
  onTestFinished(() => grader.close());
  await grader.solve(question);
  expect(await grader.grade('Ada', '1', question, ENDLESS)).toBeUndefined();
  expect((await grader.solve({ ...question })).expected).toBe(COPY);
});

test('a phone’s outbox keeps an answer that is given while the last is on its way, whatever its clock says', () => {
  const future = Date.now() + 1e9;
  const first = withSending(newSeat(), 1, '6', future);
  const second = withSending(first, 1, '7');
  expect(withoutSending(second, first.outbox[0]).outbox).toEqual([
    { round: 1, serial: future + 2, answer: '7' },
  ]);
  expect(withoutSending(second, second.outbox[0]).outbox).toEqual([]);
});

test('a phone has one token for a class however its code is typed, and another for the next class', () => {
  const seat = newSeat();
  expect(tokenOf(seat, 'cdf-347')).toBe(tokenOf(seat, 'CDF347'));
  expect(tokenOf(seat, 'CDF346')).not.toBe(tokenOf(seat, 'CDF347'));
});
