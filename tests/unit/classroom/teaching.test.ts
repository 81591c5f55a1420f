import { expect, test } from 'vitest';
import { adopt, newClass } from '../../../src/classroom/server/choose-class.ts';
import { roomOrigins, ownOrigin } from '../../../src/classroom/server/addresses.ts';
import { holdClass, lessonOf, times } from './support.ts';

const groupsOf = ({ tally }) => tally.groups.map(({ name, before, count }) => [name, before, count]);

test('a question is counted, discussed, put again and compared, with wrong answers by misconception', async () => {
  const { teacher, student } = await holdClass();
  const room = await times(5, (i) => student(`S${i}`));
  await teacher.ask('load-use');
  // 2 instructions + 4 to fill + 1 stall. 6 leaves out the stall, and 8 is the count with no forwarding.
  await times(5, (i) => room[i].answer(1, ['7', '6', '6', '8', '41'][i]));
  const open = await teacher.round();
  expect([open.answered, open.tally, open.solution]).toEqual([5, undefined, undefined]);

  await teacher.phase('discussing');
  const { tally } = await teacher.round();
  expect(tally.votes.map(({ text, count }) => `${text}×${count}`)).toEqual(['6×2', '7×1', '8×1', '41×1']);
  expect(tally.groups).toBeUndefined();

  await teacher.ask('load-use', 2);
  await times(4, (i) => room[i].answer(2, ['6', '7', '7 cycles', '7'][i]));
  await teacher.phase('closed', 2);
  const again = await teacher.round();
  expect(groupsOf(again)).toEqual([
    ['right', 1, 3],
    ['load-forwarded-in-time', 2, 1],
    ['forgot-forwarding', 1, 0],
    ['wrong', 1, 0],
  ]);
  expect([again.asking, again.tally.moved, again.solution]).toEqual([2, { gained: 3, lost: 1 }, undefined]);

  const scores = async (query) => (await teacher.rows(query)).map((row) => row.split(',')[2]).join(' ');
  expect(await scores('counting=last')).toBe('0 1 1 1 0');
  expect(await scores('counting=first')).toBe('1 0 0 0 0');
});

test('the board ranks working programs by cycles, and names nobody unless asked', async () => {
  const { teacher, student } = await holdClass();
  await teacher.ask('triple');
  const twoAdds = 'add $v0, $a0, $a0\nadd $v0, $v0, $a0';
  const programs = { Ada: `nop\n${twoAdds}`, Bo: `Bo: ${twoAdds}`, Cy: twoAdds, Di: 'Di: nop' };
  for (const [name, program] of Object.entries(programs)) await (await student(name)).answer(1, program);
  await teacher.phase('closed');

  // Two tests, of 2 + 4 cycles each, or 3 + 4 with the nop.
  expect((await teacher.round('names=true')).board).toEqual([
    { rank: 1, cycles: 12, students: 2, names: ['Bo', 'Cy'] },
    { rank: 3, cycles: 14, students: 1, names: ['Ada'] },
  ]);
  expect(JSON.stringify(await teacher.view())).not.toMatch(/\b(Ada|Bo|Cy|Di)\b/);
});

test('a reordering that breaks the program is not on the board', async () => {
  const { teacher, student } = await holdClass();
  await teacher.ask('schedule');
  const orders = [
    [0, 2, 1],
    [0, 1, 2],
    [1, 0, 2],
  ];
  await times(3, async (i) => (await student(`S${i}`)).answer(1, orders[i]));
  expect((await teacher.round()).board).toEqual([
    { rank: 1, cycles: 7, students: 1 },
    { rank: 2, cycles: 8, students: 1 },
  ]);
  await teacher.phase('closed');
  expect(groupsOf(await teacher.round()).join(' ')).toBe('right,0,1 slower,0,1 wrong,0,1');
});

test('nothing that a phone receives before the reveal tells the answer, or whether its own is right', async () => {
  const { teacher, student } = await holdClass();
  const trials = [
    ['load-use', '7', '6'],
    ['triple', 'add $v0, $a0, $a0\nadd $v0, $v0, $a0', 'nop'],
    ['claims', [1], [0]],
    ['schedule', [0, 2, 1], [1, 0, 2]],
  ];
  const phones = [await student('Right'), await student('Wrong')];
  for (const [index, [question, ...answers]] of trials.entries()) {
    const round = index + 1;
    await teacher.ask(question, round);
    const streams = await times(2, (i) => phones[i].follow());
    await times(2, (i) => streams[i].until());
    const receipts = await times(2, (i) => phones[i].answer(round, answers[i], 1));
    await times(2, (i) => streams[i].until((view) => view.round.counted));
    await teacher.round();
    for (const phase of ['discussing', 'closed']) {
      await teacher.phase(phase, round);
      await times(2, (i) => streams[i].until());
    }

    const [right, wrong] = streams.map(({ text }, i) =>
      (text + JSON.stringify(receipts[i]))
        .replaceAll(':\n\n', '')
        .replaceAll(`"answer":${JSON.stringify(answers[i])}`, 'OWN')
        .replaceAll(/"name":"(Right|Wrong)"/g, 'NAME'),
    );
    expect(wrong).toBe(right);
    expect(right).not.toMatch(/WITHHELD|98765|296295|"(answer|solution|verdict|claim|correct|score|value)"/);

    await teacher.phase('revealed', round);
    const views = await times(2, (i) =>
      streams[i].until((view) => view.round.solution).finally(streams[i].close),
    );
    expect(views.map(({ round }) => round.verdict.status)).toEqual(['right', 'wrong']);
  }
});

test('a program that does not assemble is said to be so while it can still be mended', async () => {
  const { teacher, student } = await holdClass();
  const ada = await student('Ada');
  await teacher.ask('triple');
  await ada.answer(1, 'nop\nad $v0, $a0, $a0');
  const { verdict } = (await ada.view((view) => view.round.verdict)).round;
  expect([verdict.status, verdict.reason.diagnostics[0].line]).toEqual(['unreadable', 2]);
  await ada.answer(1, 'nop');
  await teacher.round();
  expect((await ada.view()).round.verdict).toBeUndefined();
});

test('an order that is sent twice opens one round, and a revealed round cannot be opened again', async () => {
  const { teacher } = await holdClass();
  await times(2, () => teacher.ask('load-use'));
  expect((await teacher.view()).rounds).toHaveLength(1);
  expect((await teacher.ask('schedule', 1)).refused).toBe('out-of-step');
  await teacher.phase('revealed');
  expect((await teacher.phase('open')).refused).toBe('out-of-step');
});

test('the spreadsheet has a byte-order mark, Chinese names, and no formula', async () => {
  const { teacher, student } = await holdClass();
  await teacher.ask('schedule');
  await (await student('王芳')).answer(1, [0, 2, 1]);
  await student('=1+1');
  expect(Buffer.from(await (await teacher.call('results')).arrayBuffer()).toString()).toBe(
    `\ufeffID,Name,Total,Out of,Percent,schedule\r\n"'=1+1","'=1+1",0,2,0,0\r\n王芳,王芳,2,2,100,2\r\n`,
  );
});

test('an edited quiz changes only the questions that have not been put', () => {
  const quiz = (prompt) =>
    lessonOf(
      `format: 1\ntitle: T\nquestions:\n${['a', 'b'].map((id) => `- { id: ${id}, kind: count, measure: cycles, prompt: ${prompt}, program: nop }`).join('\n')}`,
    );
  const data = { ...newClass(quiz('Old')), rounds: [{ number: 1, question: 'b', phase: 'open' }] };
  adopt(data, quiz('Old'));
  adopt(data, quiz('New'));
  expect(data.record.questions.map(({ id, prompt }) => `${id} ${prompt}`)).toEqual(['a New', 'b Old']);
});

test('the room is given this computer’s real addresses first, and the instructor loopback', () => {
  const v4 = (address, internal = false) => [{ family: 'IPv4', address, internal }];
  const adapters = () => ({
    lo: v4('127.0.0.1', true),
    docker0: v4('172.17.0.1'),
    wlan0: [{ family: 'IPv6', address: 'fe80::1', internal: false }, ...v4('192.168.1.20')],
  });
  expect(roomOrigins('0.0.0.0', 80, adapters)).toEqual(['http://192.168.1.20:80', 'http://172.17.0.1:80']);
  expect(roomOrigins('0.0.0.0', 80, () => ({}))).toEqual(['http://127.0.0.1:80']);
  expect(roomOrigins('::1', 80, adapters)).toEqual(['http://[::1]:80']);
  expect(ownOrigin('0.0.0.0', 80)).toBe('http://127.0.0.1:80');
});

test('the short addresses lead to the pages in the browser’s language, and all others to the course', async () => {
  const { origin } = await holdClass();
  const leads = async (path, language) =>
    (
      await fetch(origin + path, { redirect: 'manual', headers: { 'accept-language': language } })
    ).headers.get('location');
  expect(await leads('/join/ABC', 'zh-CN,en;q=0.5')).toBe('/zh-cn/class/?code=ABC');
  expect(await leads('/teach', 'de,en;q=0.5')).toBe('/en/class/teach/');
  const course = await fetch(`${origin}/en/forwarding/`);
  expect([await course.text(), course.headers.get('referrer-policy')]).toEqual(['the course', 'no-referrer']);
});

test('a script is compressed for the browsers that can read it so', async () => {
  const { origin } = await holdClass();
  const get = async (name, encoding) => {
    const reply = await fetch(`${origin}/_astro/${name}`, { headers: { 'accept-encoding': encoding } });
    return [reply.status, reply.headers.get('content-encoding'), await reply.text()];
  };
  expect(await times(2, () => get('page.js', 'gzip'))).toEqual(Array(2).fill([200, 'gzip', 'the course']));
  expect(await get('page.js', 'identity')).toEqual([200, null, 'the course']);
  expect(await get('missing.js', 'gzip')).toEqual([404, null, '']);
});
