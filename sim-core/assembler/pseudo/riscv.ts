import { CONTROL_REGISTERS } from '../../isa/riscv/control-registers.ts';
import {
  derive,
  each,
  type Form,
  high,
  low,
  same,
  type Site,
  type Step,
  type Value,
  within,
} from './form.ts';

const RA = 1;
const T1 = 6;

const isSmall = (value: Value): boolean => within(value, -2048, 2047);
const upper = (value: Value): Value => derive(value, (n) => high(n, 12));
const lower = (value: Value): Value => derive(value, (n) => low(n, 12));
const csr = (name: string): number =>
  CONTROL_REGISTERS.findLast((register) => register.name === name)?.number ?? 0;

/** Puts the upper part of an address in `through`, and gives the last step the rest. A label is reached from the PC. */
function reach(address: Value, through: Value, site: Site, last: (offset: Value) => Step): Step[] {
  if (typeof address === 'number') return [['lui', through, upper(address)], last(lower(address))];
  const distance = derive(address, (n) => n - site.address);
  return [['auipc', through, upper(distance)], last(lower(distance))];
}

function loadImmediate(d: Value, value: Value, { isa, compiled }: Site): Step[] {
  if (isSmall(value)) return [['addi', d, 0, value]];
  if (compiled && lower(value) === 0) return [['lui', d, upper(value)]];
  return [
    ['lui', d, upper(value)],
    [isa === 'rv64' ? 'addiw' : 'addi', d, d, lower(value)],
  ];
}

/** On RV64, RARS sign-extends eight hexadecimal digits, where the GNU assembler takes them as they are. */
export const isSignExtended = ({ isa, operands, compiled }: Site): boolean =>
  isa === 'rv64' && !compiled && /^0x[89a-f][\da-f]{7}$/i.test(operands[1]?.word ?? '');

/** RARS builds the high word, then shifts in the low word 11, 11 and 10 bits at a time. */
const loadLong: Form[2] = ([d], site) => {
  const value = site.operands[1].expression?.()?.value;
  if (
    site.isa !== 'rv64' ||
    isSignExtended(site) ||
    value === undefined ||
    value === BigInt.asIntN(32, value)
  )
    return undefined;
  const [top, bottom] = [Number(value >> 32n), Number(value & 0xffffffffn)];
  const shiftIn = (bits: number, from: number): Step[] => [
    ['slli', d, d, bits],
    ['addi', d, d, (bottom >>> from) & (2 ** bits - 1)],
  ];
  return [
    ['lui', d, upper(top)],
    ['addiw', d, d, lower(top)],
    ...shiftIn(11, 21),
    ...shiftIn(11, 10),
    ...shiftIn(10, 0),
  ];
};

const extend = (name: string, bits: number, shift: string): Form => [
  name,
  'rr',
  ([d, s], { isa }) => {
    const spare = (isa === 'rv64' ? 64 : 32) - bits;
    return [
      ['slli', d, s, spare],
      [shift, d, d, spare],
    ];
  },
];

const arithmetic: Form[] = [
  ['nop', '', () => [['addi', 0, 0, 0]]],
  ['li', 'rn', loadLong],
  ['li', 'rv', ([d, v], site) => loadImmediate(d, v, site)],
  ['la lla', 'rv', ([d, v], site) => reach(v, d, site, (offset) => ['addi', d, d, offset])],
  ['mv', 'rr', ([d, s], { compiled }) => [compiled ? ['addi', d, s, 0] : ['add', d, 0, s]]],
  ['not', 'rr', ([d, s]) => [['xori', d, s, -1]]],
  ['seqz', 'rr', ([d, s]) => [['sltiu', d, s, 1]]],
  ['sltz', 'rr', ([d, s]) => [['slt', d, s, 0]]],
  ...each({ neg: 'sub', negw: 'subw', snez: 'sltu', sgtz: 'slt' }, (name, basic) => [
    [name, 'rr', ([d, s]) => [[basic, d, 0, s]]],
  ]),
  ...each({ sgt: 'slt', sgtu: 'sltu' }, (name, basic) => [[name, 'rrr', ([d, s, t]) => [[basic, d, t, s]]]]),
  extend('sext.b', 8, 'srai'),
  extend('sext.h', 16, 'srai'),
  extend('zext.h', 16, 'srli'),
  extend('zext.w', 32, 'srli'),
  ['zext.b', 'rr', ([d, s]) => [['andi', d, s, 255]]],
  ['sext.w', 'rr', ([d, s]) => [['addiw', d, s, 0]]],
  // The GNU assembler lets a constant stand for the last register.
  ...each(same('add and or xor sll srl sra slt sltu addw sllw srlw sraw'), (name) => [
    [name, 'rrv', ([d, s, v]) => [[name.replace(/[uw]?$/, 'i$&'), d, s, v]]],
  ]),
];

const transfers: Form[] = [
  ['j b', 't', ([to]) => [['jal', 0, to]]],
  ['jal', 't', ([to]) => [['jal', RA, to]]],
  ['ret', '', () => [['jalr', 0, 0, RA]]],
  ['jalr', 'rr', ([d, s]) => [['jalr', d, 0, s]]],
  ['jalr', 'rrv', ([d, s, v]) => [['jalr', d, v, s]]],
  ...[0, RA].flatMap((link): Form[] => {
    const name = link ? 'jalr' : 'jr';
    return [
      [name, 'r', ([s]) => [['jalr', link, 0, s]]],
      [name, 'rv', ([s, v]) => [['jalr', link, v, s]]],
      [name, 'vb', ([v, s]) => [['jalr', link, v, s]]],
    ];
  }),
  [
    'call',
    'v',
    ([to], site) => {
      // A compiler may keep a value in t1 across a call, which RARS's expansion would destroy.
      const through = site.compiled ? RA : T1;
      return reach(to, through, site, (offset) => ['jalr', RA, offset, through]);
    },
  ],
  ['call', 'rv', ([link, to], site) => reach(to, link, site, (offset) => ['jalr', link, offset, link])],
  ['tail', 'v', ([to], site) => reach(to, T1, site, (offset) => ['jalr', 0, offset, T1])],
  ['jump', 'vr', ([to, through], site) => reach(to, through, site, (offset) => ['jalr', 0, offset, through])],
  ...each(same('beq bne bge blt'), (name) => [[`${name}z`, 'rt', ([s, to]) => [[name, s, 0, to]]]]),
  ...each({ bgtz: 'blt', blez: 'bge' }, (name, basic) => [[name, 'rt', ([s, to]) => [[basic, 0, s, to]]]]),
  ...each({ bgt: 'blt', ble: 'bge', bgtu: 'bltu', bleu: 'bgeu' }, (name, basic) => [
    [name, 'rrt', ([s, t, to]) => [[basic, t, s, to]]],
  ]),
];

/** Only an integer load can build the address in its own register. The others name one to use. */
const accesses = (names: string, register: string, loads: boolean): Form[] =>
  each(same(names), (name) => [
    [
      name,
      `${register}v`,
      ([r, v], site) =>
        isSmall(v)
          ? [[name, r, v, 0]]
          : loads
            ? reach(v, r, site, (offset) => [name, r, offset, r])
            : undefined,
    ],
    [
      name,
      `${register}vr`,
      ([r, v, through], site) => reach(v, through, site, (offset) => [name, r, offset, through]),
    ],
  ]);

const control: Form[] = [
  ['csrr', 'rc', ([d, c]) => [['csrrs', d, c, 0]]],
  ...each(same('w s c'), (letter) => [
    // The GNU assembler names the control register first, and RARS names it last.
    [`csr${letter}`, 'cr', ([c, s]) => [[`csrr${letter}`, 0, c, s]]],
    [`csr${letter}`, 'rc', ([s, c]) => [[`csrr${letter}`, 0, c, s]]],
    [`csr${letter} csr${letter}i`, 'cv', ([c, v]) => [[`csrr${letter}i`, 0, c, v]]],
    [`csrr${letter}`, 'rcv', ([d, c, v]) => [[`csrr${letter}i`, d, c, v]]],
  ]),
  ...each({ csr: 'fcsr', sr: 'fcsr', rm: 'frm', flags: 'fflags' }, (suffix, register) => [
    [`fr${suffix}`, 'r', ([d]) => [['csrrs', d, csr(register), 0]]],
    [`fs${suffix}`, 'rr', ([d, s]) => [['csrrw', d, csr(register), s]]],
    [`fs${suffix}`, 'r', ([s]) => [['csrrw', 0, csr(register), s]]],
    [`fs${suffix}i`, 'rv', ([d, v]) => [['csrrwi', d, csr(register), v]]],
    [`fs${suffix}i`, 'v', ([v]) => [['csrrwi', 0, csr(register), v]]],
  ]),
  ...each(same('cycle time instret cycleh timeh instreth'), (name) => [
    [`rd${name}`, 'r', ([d]) => [['csrrs', d, csr(name), 0]]],
  ]),
  ['unimp', '', () => [['csrrw', 0, csr('cycle'), 0]]],
];

const floats: Form[] = [
  ...each(same('s d'), (size) => [
    ...each({ fmv: 'fsgnj', fabs: 'fsgnjx', fneg: 'fsgnjn' }, (name, basic) => [
      [`${name}.${size}`, 'ff', ([d, s]) => [[`${basic}.${size}`, d, s, s]]],
    ]),
    ...each({ fgt: 'flt', fge: 'fle' }, (name, basic) => [
      [`${name}.${size}`, 'rff', ([d, s, t]) => [[`${basic}.${size}`, d, t, s]]],
    ]),
  ]),
  ['fmv.x.w', 'rf', ([d, s]) => [['fmv.x.s', d, s]]],
  ['fmv.w.x', 'fr', ([d, s]) => [['fmv.s.x', d, s]]],
];

/** The pseudo-instructions of RARS, then of the GNU assembler. The first form that suits is taken. */
export const RISCV_FORMS: readonly Form[] = [
  ...arithmetic,
  ...transfers,
  ...accesses('lb lbu lh lhu lw lwu ld', 'r', true),
  ...accesses('sb sh sw sd', 'r', false),
  ...accesses('flw fld fsw fsd', 'f', false),
  ...control,
  ...floats,
];

/** Pseudo-instructions that stand for instructions of RV64 alone. */
export const RV64_ONLY = /^(?:negw|[sz]ext\.w|lwu|ld|sd|(?:add|sll|srl|sra)w)$/;
