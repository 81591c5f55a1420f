import { pathToFileURL } from 'node:url';
import { mdxToJs } from 'satteri';
import { expect, test } from 'vitest';
import { cellConfig } from '../../../src/book/cell-config.ts';
import { countOf } from '../../../src/book/count.ts';
import { runExample } from '../../../src/book/example.ts';
import { authorTags } from '../../../src/tooling/author-tags.ts';

const at = 'content/en/page.mdx:7';
const files = {
  '/content/programs/pair.mips.s':
    '\uFEFF# @memory 0x100 = 21\r\nlw $t0, 0x100($zero)\r\nadd $t1, $t0, $t0\r\n',
  '/content/programs/one.mips.s': 'addi $t0, $s0, -1',
  '/content/programs/typo.mips.s': 'nop\n  adf $t0, $t0, $t0',
  '/content/programs/fault.mips.s': 'nop\nlw $t0, 1($sp)',
  '/content/programs/endless.mips.s': 'loop: addi $t0, $t0, 1\nj loop',
};
const count = (props) => countOf({ at, program: 'pair', ...props }, 'mips', files);
function cell(given) {
  const props = { at, id: 'c', program: 'pair', ...given };
  return cellConfig(props, runExample(at, props, 'mips', files), { locale: 'en', name: 'page' });
}

test('a page’s tags are imported, told their line, and its cells named apart', async () => {
  const { code } = await mdxToJs('Text\n\n<Cell program="a/b" />\n\n<Cell program="a/b" />\n', {
    fileURL: pathToFileURL('content/en/page.mdx'),
    mdastPlugins: [authorTags],
  });
  expect(code.match(/import Cell from/g)).toHaveLength(1);
  expect(code).toMatch(/at: "content\/en\/page.mdx:3",\s*id: "cell-a-b"/);
  expect(code).toMatch(/at: "content\/en\/page.mdx:5",\s*id: "cell-a-b--2"/);
});

test.each([
  [{}, '7'],
  [{ machine: 'bubble registerFile=read-first' }, '9'],
  [{ measure: 'cpi' }, '3.50'],
  [{ measure: 'lost.data', machine: 'bubble' }, '2'],
  [{ machine: 'bubble', minus: 'forwarding' }, '1'],
  [{ minusProgram: 'one' }, '2'],
  [{ machine: 'bubble', over: 'forwarding', digits: '3' }, '1.143'],
  [{ register: 't1' }, '42'],
  [{ register: 't0', program: 'one', registers: 's0=-4' }, '−5'],
  [{ program: 'endless', limit: '50' }, '50'],
])('a count with %o is %s', (props, text) => expect(count(props)).toBe(text));

test.each([
  [{ program: 'absent' }, /there is no content\/programs\/absent.mips.s/],
  [{ program: 'typo' }, /content\/programs\/typo.mips.s:2:3: /],
  [{ program: 'fault' }, /fault.mips.s:2: .*stop="exception"/],
  [{ program: 'endless' }, /stop="limit"/],
  [{ machine: 'bubbles' }, /bubbles.*single-cycle/],
  [{ views: 'diagrm' }, /unknown view "diagrm". Valid: .*diagram/],
  [{ controls: 'forwarding=off' }, /off.*none/],
  [{ contorls: 'forwarding' }, /unknown attribute "contorls"/],
  [{ cycle: '8' }, /from 1 to 7/],
  [{ registers: 's0' }, /cannot read "registers s0"/],
])('a cell with %o fails the build at its line', (props, reason) => {
  expect(() => cell(props)).toThrow(reason);
  expect(() => cell(props)).toThrow(/^content\/en\/page.mdx:7: /);
});

test('a view gets its own options, and a control its values', () => {
  expect(cell({ layout: 'cycle', controls: 'branchStage=id,ex' })).toMatchObject({
    views: [{ name: 'diagram', options: { layout: 'cycle' } }],
    controls: [{ name: 'branchStage', values: ['ID', 'EX'] }],
  });
});
