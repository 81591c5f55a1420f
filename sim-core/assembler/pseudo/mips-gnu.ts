import { each, type Form, plus, same, type Site, type Step, type Value } from './form.ts';
import { AT, inAt, isSigned, loadImmediate, NOP } from './mips-constants.ts';

/** The bits of the last operand as a float of `size` bytes, low word first. */
function floatWords({ operands }: Site, size: 4 | 8): number[] {
  const { float, expression } = operands[1];
  const value = float ?? Number(expression?.()?.value);
  return [...new Int32Array((size === 4 ? Float32Array.of(value) : Float64Array.of(value)).buffer)];
}

const isBitField = (position: Value, size: Value): boolean =>
  typeof position === 'number' &&
  typeof size === 'number' &&
  position >= 0 &&
  size > 0 &&
  position + size <= 32;

/** What SPIM and the GNU assembler accept and MARS does not. Later additions to MIPS32 are spelt out in older ones. */
export const MIPS_GNU_FORMS: readonly Form[] = [
  ['j', 'r', ([s], { operands }) => (operands[0].expression ? undefined : [['jr', s]])],
  ['jal', 'r', ([s], { operands }) => (operands[0].expression ? undefined : [['jalr', 31, s]])],
  ['jal', 'rr', ([d, s]) => [['jalr', d, s]]],
  ['bal', 't', ([to]) => [['bgezal', 0, to]]],
  ['ssnop ehb sync', '', () => [NOP]],
  ...each(same('sll srl sra'), (name) => [[name, 'rrr', ([d, s, t]) => [[`${name}v`, d, s, t]]]]),
  ...each({ slt: '', slti: '', sltu: 'u', sltiu: 'u' }, (name, u) => [
    [
      name,
      'rrv',
      ([d, s, v]) => (isSigned(v) ? [[`slti${u}`, d, s, v]] : [...inAt(v), [`slt${u}`, d, s, AT]]),
    ],
  ]),
  ['nor', 'rrv', ([d, s, v]) => [...inAt(v), ['nor', d, s, AT]]],
  ...each(same('add addu sub subu'), (name) => [[name, 'rr', ([d, s]) => [[name, d, d, s]]]]),
  ...each({ add: 'add', addi: 'add', addu: 'addu', addiu: 'addu' }, (name, basic) => [
    [
      name,
      'rv',
      ([d, v]) => (isSigned(v) ? [[basic.replace('add', 'addi'), d, d, v]] : [...inAt(v), [basic, d, d, AT]]),
    ],
  ]),
  ...each(same('sub subu'), (name) => [[name, 'rv', ([d, v]) => [...inAt(v), [name, d, d, AT]]]]),
  // The code is for a handler to read, and the hardware ignores it.
  ...each(same('teq tne tge tgeu tlt tltu'), (name) => [[name, 'rrv', ([s, t]) => [[name, s, t]]]]),
  ...each({ 'li.s': '4', 'li.d': '8' }, (name, size) => [
    [
      name,
      'fn',
      ([f], site) =>
        floatWords(site, size === '4' ? 4 : 8).flatMap((word, i): Step[] => [
          ...loadImmediate(AT, word, true),
          ['mtc1', AT, plus(f, i)],
        ]),
    ],
  ]),
  ...each({ mfhc1: 'mfc1', mthc1: 'mtc1' }, (name, basic) => [
    [name, 'rf', ([r, f]) => [[basic, r, plus(f, 1)]]],
  ]),
  ...each({ seb: '24', seh: '16' }, (name, bits) => [
    [
      name,
      'rr',
      ([d, s]) => [
        ['sll', d, s, +bits],
        ['sra', d, d, +bits],
      ],
    ],
  ]),
  [
    'ext',
    'rrvv',
    ([d, s, at, size]) =>
      isBitField(at, size)
        ? [
            ['sll', d, s, 32 - +at - +size],
            ['srl', d, d, 32 - +size],
          ]
        : undefined,
  ],
  [
    'ins',
    'rrvv',
    ([d, s, at, size]) => {
      if (!isBitField(at, size)) return undefined;
      const difference: Step[] = [
        ['srl', AT, d, at],
        ['xor', AT, AT, s],
        ['sll', AT, AT, 32 - +size],
      ];
      return [...difference, ['srl', AT, AT, 32 - +size - +at], ['xor', d, d, AT]];
    },
  ],
  [
    'wsbh',
    'rr',
    ([d, s]) => [
      // Two bytes swap when each is xored with their difference: first the low pair, then the high.
      ['srl', AT, s, 8],
      ['xor', AT, AT, s],
      ['andi', AT, AT, 0xff],
      ['xor', d, s, AT],
      ['sll', AT, AT, 8],
      ['xor', d, d, AT],
      ['sll', AT, d, 8],
      ['xor', AT, AT, d],
      ['srl', AT, AT, 24],
      ['sll', AT, AT, 16],
      ['xor', d, d, AT],
      ['sll', AT, AT, 8],
      ['xor', d, d, AT],
    ],
  ],
];
