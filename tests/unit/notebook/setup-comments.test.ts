import { expect, test } from 'vitest';
import { readSetupComments } from '../../../sim-core/run/setup-comments.ts';

test('comments give every part of a setup, with any line ends and full-width punctuation', () => {
  const source = [
    '\uFEFF# @registers $s0 = 0x100，t1=-5 # base and step',
    '  #@memory 0x100 = 7, 8 table+4 = end',
    '# @input a # b',
    '# @input 2',
    '# @interrupt 12',
    '# @interrupt 30 2',
    '# @page-fault 0x2000',
    '# @seed 7',
    '# @author Someone',
    'nop # @seed 8',
  ].join('\r\n');
  expect(readSetupComments(source)).toEqual({
    problems: [],
    setup: {
      registers: { $s0: '0x100', t1: '-5' },
      memory: { '0x100': ['7', '8'], 'table+4': ['end'] },
      input: 'a # b\n2\n',
      interrupts: [
        { cycle: 12, line: 1 },
        { cycle: 30, line: 2 },
      ],
      pageFaults: ['0x2000'],
      seed: 7,
    },
  });
});

test.each([
  'registers t0',
  'registers t0 = 1 2',
  'memory 0x100 =',
  'interrupt soon',
  'interrupt',
  'seed 1 2',
])('@%s is reported on its line', (comment) =>
  expect(readSetupComments(`nop\n# @${comment}`).problems).toEqual([
    { comment: comment.split(' ')[0], line: 2 },
  ]),
);
