import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../sim-core/assembler/files/text.ts';
import { segmentWords, writeImage } from '../../../sim-core/assembler/files/write-image.ts';
import { load } from '../../../sim-core/assembler/files/load.ts';
import { layoutOf } from '../../../sim-core/machines/memory-map.ts';
import { accepted, fileOf, onBoard, programOf, textOf } from '../../support/assembler.ts';
import { tinyElf } from '../../support/elf.ts';

const latin = (text) => Buffer.from(text, 'latin1');

describe('text as it was saved', () => {
  test.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffnop # 空\r\n'), 'nop # 空\n'],
    ['UTF-16 with a mark', Buffer.from('\ufeffnop # 空\r', 'utf16le'), 'nop # 空\n'],
    ['big-endian UTF-16 without one', Buffer.from('nop # 空\n', 'utf16le').swap16(), 'nop # 空\n'],
    ['GBK', latin('nop # \xc1\xf7\xcb\xae\xcf\xdf'), 'nop # 流水线'],
    ['Windows-1252', latin('# instru\xe7\xe3o \x93x\x94 \x96'), '# instrução “x” –'],
    ['UTF-8 with a damaged comment', latin('"\xc3\xa9"\n# \xff\nnop'), '"é"\n# \ufffd\nnop'],
  ])('%s', (_, bytes, text) => expect(decodeText(bytes)).toBe(text));
});

describe('reading images', () => {
  test.each([
    ['a.txt', '00500293\r\n0x00000073\r\n'],
    ['a.mem', '// start\n@0 0050_0293 /* then */ 73'],
    ['a.bin', '00000000010100000000001010010011\n00000000000000000000000001110011'],
    ['a', 'v2.0 raw\n# made by hand\n500293 1*73'],
    ['a.txt', 'v3.0 hex words addressed\n00: 00500293 00000073'],
    ['a.coe', '; rom\nMEMORY_INITIALIZATION_RADIX = 10;\nmemory_initialization_vector =\n5243539,\n115;'],
    ['a.hex', '@00400000\n93 02 50 00 73 00 00 00'],
    ['a.bin', '\x93\x02\x50\x00\x73\x00\x00\x00'],
  ])('%s: %j', (name, content) => {
    const program = accepted(load([{ name, bytes: latin(content) }]));
    expect([program.isa, program.entry, textOf(program)]).toEqual(['rv32', 0x00400000, [0x00500293, 0x73]]);
  });

  test('MIPS words are told from RISC-V words', () => {
    expect(accepted(load([fileOf('a.hex', '20080005\n0000000c')])).isa).toBe('mips32');
  });

  test('a data image goes to the start of the data, with its run lengths and addresses', () => {
    const { data } = accepted(
      load([fileOf('a.hex', '00000013')], { ...onBoard, data: fileOf('d.txt', '2*7 @4 1') }),
    );
    expect(data.map(({ address, bytes }) => [address, [...bytes]])).toEqual([
      [0, [7, 0, 0, 0, 7, 0, 0, 0]],
      [16, [1, 0, 0, 0]],
    ]);
  });

  test.each([
    ['a.hex', '00000013\n 0000001g', { code: 'bad-image-word', line: 2, column: 2 }],
    ['a.hex', '100000013', { code: 'bad-image-word' }],
    ['a.hex', '// nothing', { reason: 'empty' }],
    ['a.bin', '\x13\0\0\0\x13', { reason: 'partial-word' }],
    ['a.coe', '13, 13;', { reason: 'coe-header' }],
    ['a.hex', 'v2.0 raw\n99999999999*1', { limit: 'memory' }],
    ['a.docx', 'PK\x03\x04\x14\0\0\0\x08\0\x01\x02\x03', { reason: 'not-a-program' }],
  ])('%s: %j is refused', (name, content, facts) => {
    expect(load([{ name, bytes: latin(content) }])).toMatchObject({ ok: false, diagnostics: [facts] });
  });
});

describe('writing images', () => {
  test.each([
    ['hex', [0x13, 0xffffffff], '00000013\nffffffff\n'],
    ['readmemb', [5], '00000000000000000000000000000101\n'],
    ['logisim', [1, 0, 0, 0, 0, 2, 2], 'v2.0 raw\n00000001 4*00000000 00000002 00000002\n'],
    ['coe', [1, 2], 'memory_initialization_radix=16;\nmemory_initialization_vector=\n00000001,\n00000002;\n'],
    ['bin', [0x64636261], 'abcd'],
  ])('%s', (format, words, text) =>
    expect(decodeText(writeImage(Uint32Array.from(words), format))).toBe(text),
  );

  test('gaps are filled from the start of the segment', () => {
    const program = programOf('.data 4\n.byte 1\n.data 12\n.word 2', onBoard);
    expect([...segmentWords(program, 'data', layoutOf('lab', 'rv32')).words]).toEqual([0, 1, 0, 2]);
  });
});

describe('ELF files', () => {
  test('an executable gives its text, entry and instruction set', () => {
    const program = accepted(load([{ name: 'a.out', bytes: tinyElf() }]));
    expect([program.isa, program.entry, program.text[0].address, textOf(program)]).toEqual([
      'rv32',
      0x10004,
      0x10000,
      [0x13, 0x73],
    ]);
  });

  test.each([
    ['big-endian', 5, 2],
    ['not-linked', 16, 1],
    ['machine', 18, 62],
    ['compressed', 36, 1],
    ['dynamic', 52, 3],
    ['damaged', 68, 200],
  ])('one is refused as %s', (reason, at, byte) => {
    expect(load([{ name: 'a.out', bytes: tinyElf().with(at, byte) }]).diagnostics).toMatchObject([
      { code: 'bad-elf', reason },
    ]);
  });
});
