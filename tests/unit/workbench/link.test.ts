import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readFragment } from '../../../src/notebook/share/read-link.ts';
import { fragmentOf } from '../../../src/notebook/share/write-link.ts';

/** Links like this one are in other people's pages. Every later version must open it, so never change it. */
const FIRST_FORMAT =
  'v1.eNpNUVtOwzAQvEq08AFShNzyzi8qP4gTAB9Lsm0tHMeyHdqq6hn4gnNwKTgHsynQSlFk787szKzXNLVOElUPa_LcClXUsvUniUrKssy4p8wxV4VbFIfZlIU5OkzmuDgovt4-vt8_Hz03DTqjctvGjzblblgXZX-Y7wJtnkpqODNV_zC9nsxlCeAzJ7k4Q-2-ndxhFNkEJLU2pNMx-i3Xc-tBgvUuLjg21s-GySiCnp8nPkerma7AFlxWfynQT5L7oOQoM5uyRODWlAwgZjkyBp_RBNQKvIO53taxoVE5flI_PvQa5fzRY571mBH7kLc7rFe1g7drY0pyg82xxg08k1vu3YDCwLGKoJ5EGqouVY6XN8oFQC38ykx8o4Ace0G0KPwSOihutfTl9t9rT-_XxllJr1YWg6iuOHCeA7iLDmgXsu38sIV_CM6OV8NuHmgquVZW3WGVnVPOK7tenU7ZJdnA_cI2kFObmx8U-r7c';

const WORK = {
  files: [
    { name: 'main.s', text: 'start: lw $t0, 0($s0) # 取数\nadd $t1, $t0, $t0' },
    { name: 'more.s', text: 'nop' },
  ],
  data: { name: 'data.hex', base64: 'MmEK' },
  isa: 'mips32',
  machine: { forwarding: 'none', btbEntries: 8 },
  entry: 'start',
  setup: {
    registers: { s0: '0x10010000' },
    memory: { '0x100': [1, 2] },
    input: '5\n',
    interrupts: [{ cycle: 900, line: 2 }],
    pageFaults: ['0x2000'],
    seed: 7,
  },
  maxCycles: 1000,
  inputEnded: true,
  breakpoints: [{ file: 'main.s', line: 2 }],
  cycle: 4,
  views: ['datapath', 'registers'],
  options: { datapath: { layers: ['fetch', 'control'], values: false } },
  wide: true,
} as const;

const packed = (json) => `v1.${deflateSync(json).toString('base64url')}`;
const withText = (text) => ({ files: [{ name: 'a.s', text }] });

test('a link of the first format opens with all that it held', () => {
  expect(readFragment(FIRST_FORMAT)).toEqual({ work: WORK });
});

test('a link keeps the file on show', () => {
  expect(readFragment(fragmentOf({ ...WORK, file: 'more.s' }))).toMatchObject({ work: { file: 'more.s' } });
});

test('a link is plain zlib, which other tools read', () => {
  const [version, stream] = fragmentOf(WORK).split('.');
  expect([version, JSON.parse(inflateSync(Buffer.from(stream, 'base64url')).toString())]).toEqual([
    'v1',
    WORK,
  ]);
});

test('a link survives a line break and trailing punctuation', () => {
  const mailed = `${FIRST_FORMAT.slice(0, 70)}%0A%20${FIRST_FORMAT.slice(70)}).`;
  expect(readFragment(mailed)).toEqual({ work: WORK });
});

describe('a damaged link', () => {
  test('is refused wherever it is cut', () => {
    for (let length = 0; length < FIRST_FORMAT.length; length++)
      expect(readFragment(FIRST_FORMAT.slice(0, length))).toEqual({ problem: 'damaged' });
  });

  test('never opens as other work, whichever character is changed', () => {
    for (let at = 3; at < FIRST_FORMAT.length; at++) {
      const reading = readFragment([...FIRST_FORMAT].with(at, FIRST_FORMAT[at] === 'Q' ? 'g' : 'Q').join(''));
      expect([{ problem: 'damaged' }, { work: WORK }]).toContainEqual(reading);
    }
  });

  test.each([
    null,
    { files: [] },
    { files: [WORK.files[0], WORK.files[0]] },
    { ...WORK, binary: WORK.data },
    { ...WORK, machine: { pipeline: 'nine-stage' } },
    { ...WORK, data: { name: 'a', base64: '!' } },
    { ...WORK, cycle: 0.5 },
  ])('is one that holds no work: %#', (data) => {
    expect(readFragment(packed(JSON.stringify(data)))).toEqual({ problem: 'damaged' });
  });
});

test('a link that swells past the limit, or is too long, is refused', () => {
  expect(readFragment(packed(Buffer.alloc(50_000_000)))).toEqual({ problem: 'oversized' });
  expect(readFragment(`v1.${'A'.repeat(250_000)}`)).toEqual({ problem: 'oversized' });
});

test('no link is made that could not be opened', () => {
  const noise = createHash('shake256', { outputLength: 250_000 }).digest('base64');
  expect(fragmentOf(withText(noise))).toBeUndefined();
  expect(fragmentOf(withText(' '.repeat(2 ** 21)))).toBeUndefined();
  const large = withText(noise.slice(0, 200_000) + ' '.repeat(1_800_000));
  expect(readFragment(fragmentOf(large))).toEqual({ work: large });
});

test('a link from a newer version is told apart', () => {
  expect(readFragment(FIRST_FORMAT.replace('v1', 'v2'))).toEqual({ problem: 'newer' });
});
