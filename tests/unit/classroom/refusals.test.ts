import { expect, test } from 'vitest';
import { Limiter } from '../../../src/classroom/server/limits.ts';
import { API } from '../../../src/classroom/protocol.ts';
import { holdClass, times } from './support.ts';

/** Repeats a request until it is refused as too frequent, and gives how many came before. */
async function allowed(request, most) {
  for (let count = 0; count < most; count++) if ((await request()).status === 429) return count;
  throw new Error(`${most} requests were all let through.`);
}

test('without the secret nobody controls the class or reads its results', async () => {
  const { teacher, instructor, student, code, origin, secret } = await holdClass();
  const ada = await student('Ada');
  for (const bearer of ['', ada.token, code, secret.slice(1)]) {
    const other = instructor(bearer);
    const replies = [
      await other.ask('load-use'),
      ...(await times(3, (i) => other.send(['events', 'results', 'classes'][i]))),
    ];
    expect(replies).toEqual(Array(4).fill({ status: 401, refused: 'not-instructor' }));
  }
  expect((await fetch(`${origin}${API}/instructor/results?secret=${secret}`)).status).toBe(401);
  expect((await teacher.view()).rounds).toEqual([]);
});

test('no student can join or answer as another', async () => {
  const { teacher, student, phone } = await holdClass();
  const [ada, bo] = [await student('Ada 01'), await student('Bo')];
  await teacher.ask('load-use');
  await ada.answer(1, '7');
  for (const name of ['Ada 01', ' ada01 ', 'Ａｄａ　０１', 'A\u200bda 01'])
    expect(await phone().join(name)).toMatchObject({ status: 409, refused: 'name-taken' });
  expect(await phone().answer(1, '0')).toEqual({ status: 401, refused: 'not-joined' });
  expect((await bo.join('Ada 01')).name).toBe('Bo');
  await bo.send('answer', { round: 1, serial: 9, answer: '0', student: 1, name: 'Ada 01' });
  expect(await teacher.rows()).toEqual(['Ada 01,Ada 01,1,1,100,1', 'Bo,Bo,0,1,0,0']);
});

test('of two phones that give one name at once, one gets it', async () => {
  const { phone } = await holdClass();
  expect((await times(2, () => phone().join('Ada'))).map(({ status }) => status).sort()).toEqual([200, 409]);
});

test('a released name goes only to the phone that showed its number, with its answers, even in a locked class, and the old phone is out', async () => {
  const { teacher, student, phone } = await holdClass();
  const old = await student('Ada');
  await teacher.ask('load-use');
  await old.answer(1, '7');
  const stream = await old.follow();
  await teacher.order({ action: 'lock' });
  const fresh = phone();
  await teacher.order({ action: 'release', student: 1, ticket: (await fresh.join('ada')).ticket });
  await expect(stream.until(() => false)).rejects.toThrow('The stream ended');
  expect((await old.answer(1, '8')).refused).toBe('not-joined');
  expect(await phone().join('Bo')).toEqual({ status: 403, refused: 'locked' });
  for (const other of [old, phone()]) expect((await other.join('Ada')).refused).toBe('name-taken');
  expect((await fresh.join('ADA')).name).toBe('Ada');
  expect((await fresh.view()).round.counted.answer).toBe('7');
});

test('a removed student counts for nothing, and clearing unused names spares those who are online or have answered', async () => {
  const { teacher, student, phone } = await holdClass();
  const [rude, answered, online] = [
    await student('Rude'),
    await student('Answered'),
    await student('Online'),
  ];
  await student('Unused');
  await teacher.ask('load-use');
  await times(2, (i) => [rude, answered][i].answer(1, '7'));
  await online.follow();
  await teacher.order({ action: 'remove', student: 1 });
  await teacher.order({ action: 'prune' });
  const { roster, round } = await teacher.view(undefined, 'names=true');
  expect([roster.map(({ name }) => name), round.answered]).toEqual([['Answered', 'Online'], 1]);
  await teacher.order({ action: 'end' });
  expect((await phone().join('Late')).refused).toBe('ended');
});

test('wrong codes are cut off, for one phone and for its address, and the right code still gets in', async () => {
  const { phone, code } = await holdClass();
  const one = phone();
  expect(await one.join('Ada', 'AAAAAA')).toEqual({ status: 403, refused: 'wrong-code' });
  expect(await allowed(() => one.join('Ada', 'AAAAAA'), 30)).toBeGreaterThanOrEqual(9);
  await allowed(() => phone().join('Ada', 'AAAAAA'), 1000);
  const typed = ` ${code.slice(0, 3)}-${code.slice(3).toLowerCase()}`;
  expect(await times(200, async (i) => (await phone().join(`S${i}`, typed)).status)).toEqual(
    Array(200).fill(200),
  );
});

test('a student who sends too often is refused, and a neighbour at the same address is not', async () => {
  const { teacher, student } = await holdClass();
  const [ada, bo] = [await student('Ada'), await student('Bo')];
  await teacher.ask('load-use');
  expect(await allowed(() => ada.answer(1, '7'), 200)).toBeGreaterThanOrEqual(20);
  await allowed(() => ada.call('events'), 200);
  expect((await bo.answer(1, '7')).status).toBe(200);
  expect((await bo.view()).name).toBe('Bo');
});

test('a limit comes back with time', () => {
  let now = 0;
  const limiter = new Limiter({ burst: 1, perSecond: 2 }, () => now);
  limiter.spend('Ada');
  now = 499;
  expect(() => limiter.spend('Ada')).toThrow('too-often');
  now = 500;
  expect(() => limiter.spend('Ada')).not.toThrow();
});

test('a student’s fourth stream ends the first', async () => {
  const ada = await (await holdClass()).student('Ada');
  const first = await ada.follow();
  await times(3, () => ada.follow());
  await expect(first.until(() => false)).rejects.toThrow('The stream ended');
});

test('an oversized, malformed or unreadable request is refused, and the earlier answer stands', async () => {
  const { teacher, student, phone, origin } = await holdClass();
  const ada = await student('Ada');
  await teacher.ask('load-use');
  await ada.answer(1, '7');
  expect(await ada.answer(1, '8'.repeat(140_000))).toEqual({ status: 413, refused: 'too-large' });
  const unmeasured = await fetch(`${origin}${API}/student/answer`, {
    method: 'POST',
    headers: { authorization: `Bearer ${ada.token}` },
    body: new Blob(['8'.repeat(140_000)]).stream(),
    duplex: 'half',
  });
  expect(unmeasured.status).toBe(413);
  expect((await phone().join('x'.repeat(3000))).refused).toBe('too-large');
  for (const name of ['', ' \u200b', 'x'.repeat(65)])
    expect((await phone().join(name)).refused).toBe('no-name');
  const deep = `{"round":1,"serial":9,"answer":${'['.repeat(20_000)}${']'.repeat(20_000)}}`;
  for (const body of ['{', 'null', '{"round":1,"serial":9}', '{"round":"1","serial":9,"answer":"8"}', deep])
    expect(await ada.send('answer', body)).toEqual({ status: 400, refused: 'malformed' });
  for (const round of [0, 2]) expect((await ada.answer(round, '8')).refused).toBe('not-found');
  expect(await ada.answer(1, 'eight?')).toMatchObject({ status: 422, reason: { code: 'not-a-number' } });
  expect((await ada.view()).round.counted.answer).toBe('7');
});

test('the longest program that a question takes fits in a request, even in Chinese', async () => {
  const { teacher, student } = await holdClass();
  await teacher.ask('triple');
  expect((await (await student('Ada')).answer(1, `#${'流'.repeat(19_999)}`)).status).toBe(200);
});
