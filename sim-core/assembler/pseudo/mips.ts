import { each, type Form, plus, same, type Site, type Step, type Value, within } from './form.ts';
import { AT, inAt, isSigned, isUnsigned, loadImmediate, NOP, wide } from './mips-constants.ts';
import { MIPS_MEMORY_FORMS } from './mips-memory.ts';

type Body = (first: Value, second: Value, third: Value, site: Site) => Step[];

/** A form on three registers, and its twin whose last operand is a constant brought in through `$at`. */
const orConstant = (name: string, body: Body): Form[] => [
  [name, 'rrr', ([d, s, t], site) => body(d, s, t, site)],
  [
    name,
    'rrv',
    ([d, s, v], site) => [
      ...inAt(v),
      ...body(d, s, AT, { ...site, address: site.address + 4 * inAt(v).length }),
    ],
  ],
];

/** Goes on after `before` only if the branch is taken, and breaks otherwise. */
function breakUnless(before: Step[], [name, a, b]: Step, { address, delaySlot }: Site): Step[] {
  const skipped: Step[] = delaySlot ? [NOP, ['break']] : [['break']];
  return [...before, [name, a, b, address + 4 * (before.length + 1 + skipped.length)], ...skipped];
}

const invert = (d: Value): Step[] => [
  ['ori', AT, 0, 1],
  ['subu', d, AT, d],
];

const arithmetic: Form[] = [
  ['add', 'rrv', ([d, s, v]) => (isSigned(v) ? [['addi', d, s, v]] : undefined)],
  ['addu', 'rrv', ([d, s, v], { compiled }) => (compiled && isSigned(v) ? [['addiu', d, s, v]] : undefined)],
  ...each(
    { add: 'add', addi: 'add', addu: 'addu', addiu: 'addu', subu: 'subu', subiu: 'subu' },
    (name, basic) => [[name, 'rrv', ([d, s, v]) => [...wide(v), [basic, d, s, AT]]]],
  ),
  ['sub subi', 'rrv', ([d, s, v]) => [...inAt(v), ['sub', d, s, AT]]],
  ...each(same('and or xor'), (name) => {
    const logic = (d: Value, s: Value, v: Value): Step[] =>
      isUnsigned(v) ? [[`${name}i`, d, s, v]] : [...wide(v), [name, d, s, AT]];
    return [
      [`${name} ${name}i`, 'rrv', ([d, s, v]) => logic(d, s, v)],
      [name, 'rr', ([d, s]) => [[name, d, d, s]]],
      [`${name} ${name}i`, 'rv', ([d, v]) => logic(d, d, v)],
    ];
  }),
  ['nop', '', () => [NOP]],
  ['not', 'rr', ([d, s]) => [['nor', d, s, 0]]],
  ['move', 'rr', ([d, s]) => [['addu', d, 0, s]]],
  ['neg', 'rr', ([d, s]) => [['sub', d, 0, s]]],
  ['negu', 'rr', ([d, s]) => [['subu', d, 0, s]]],
  [
    'abs',
    'rr',
    ([d, s]) => [
      ['sra', AT, s, 31],
      ['xor', d, AT, s],
      ['subu', d, d, AT],
    ],
  ],
  ['li', 'rv', ([d, v], { compiled }) => loadImmediate(d, v, compiled)],
  ...each({ rol: 'sll srl', ror: 'srl sll' }, (name, shifts) => {
    const [along, back] = shifts.split(' ');
    return [
      [
        name,
        'rrr',
        ([d, s, t]) => [
          ['subu', AT, 0, t],
          [`${back}v`, AT, s, AT],
          [`${along}v`, d, s, t],
          ['or', d, d, AT],
        ],
      ],
      [
        name,
        'rrv',
        ([d, s, n]) => [
          [back, AT, s, within(n, 0, 31) ? (32 - n) & 31 : n],
          [along, d, s, n],
          ['or', d, d, AT],
        ],
      ],
    ];
  }),
  ...each({ 'mfc1.d': 'mfc1', 'mtc1.d': 'mtc1' }, (name, basic) => [
    [
      name,
      'rf',
      ([r, f]) => [
        [basic, r, f],
        [basic, plus(r, 1), plus(f, 1)],
      ],
    ],
  ]),
];

const products: Form[] = [
  ...orConstant('mul', (d, s, t) => [['mul', d, s, t]]),
  ...orConstant('mulu', (d, s, t) => [
    ['multu', s, t],
    ['mflo', d],
  ]),
  ...orConstant('mulo', (d, s, t, site) => [
    ...breakUnless(
      [
        ['mult', s, t],
        ['mfhi', AT],
        ['mflo', d],
        ['sra', d, d, 31],
      ],
      ['beq', AT, d],
      site,
    ),
    ['mflo', d],
  ]),
  ...orConstant('mulou', (d, s, t, site) => [
    ...breakUnless(
      [
        ['multu', s, t],
        ['mfhi', AT],
      ],
      ['beq', AT, 0],
      site,
    ),
    ['mflo', d],
  ]),
  // To the GNU assembler, a quotient sent to `$0` means the bare instruction.
  ...each(same('div divu'), (name) => [
    [name, 'rrr', ([d, s, t], { compiled }) => (compiled && d === 0 ? [[name, s, t]] : undefined)],
  ]),
  ...each({ div: 'div', divu: 'divu', rem: 'div', remu: 'divu' }, (name, basic) => {
    const divide = (d: Value, s: Value, t: Value): Step[] => [
      [basic, s, t],
      [name === basic ? 'mflo' : 'mfhi', d],
    ];
    return [
      [name, 'rrr', ([d, s, t], site) => [...breakUnless([], ['bne', t, 0], site), ...divide(d, s, t)]],
      ...orConstant(name, divide),
    ];
  }),
];

const comparisons: Form[] = [
  ...orConstant('seq', (d, s, t) => [
    ['subu', d, s, t],
    ['ori', AT, 0, 1],
    ['sltu', d, d, AT],
  ]),
  ...orConstant('sne', (d, s, t) => [
    ['subu', d, s, t],
    ['sltu', d, 0, d],
  ]),
  ...each({ '': 'slt', u: 'sltu' }, (u, less) => [
    ...orConstant(`sge${u}`, (d, s, t) => [[less, d, s, t], ...invert(d)]),
    ...orConstant(`sgt${u}`, (d, s, t) => [[less, d, t, s]]),
    ...orConstant(`sle${u}`, (d, s, t) => [[less, d, t, s], ...invert(d)]),
  ]),
];

/** MARS turns a signed comparison with a large constant round, by adding 1 to the constant. */
const belowNext = (s: Value, v: Value): Step[] => [...wide(plus(v, 1)), ['slt', AT, s, AT]];

const branches: Form[] = [
  ['b', 't', ([to]) => [['bgez', 0, to]]],
  ...each(same('beq bne'), (name) => [
    [`${name}z`, 'rt', ([s, to]) => [[name, s, 0, to]]],
    [name, 'rvt', ([s, v, to]) => [...inAt(v), [name, AT, s, to]]],
  ]),
  ['bgt', 'rvt', ([s, v, to]) => (isSigned(v) ? undefined : [...belowNext(s, v), ['beq', AT, 0, to]])],
  [
    'ble',
    'rvt',
    ([s, v, to]) => {
      const test: Step[] = isSigned(v)
        ? [
            ['addi', AT, s, -1],
            ['slti', AT, AT, v],
          ]
        : belowNext(s, v);
      return [...test, ['bne', AT, 0, to]];
    },
  ],
  ...each({ blt: 'bne', bge: 'beq', bgt: 'bne', ble: 'beq' }, (name, branch) =>
    each(same(' u'), (u) => {
      const swapped = name === 'bgt' || name === 'ble';
      const less = (s: Value, t: Value): Step => (swapped ? [`slt${u}`, AT, t, s] : [`slt${u}`, AT, s, t]);
      const test = (s: Value, v: Value): Step[] =>
        !swapped && isSigned(v) ? [[`slti${u}`, AT, s, v]] : [...inAt(v), less(s, AT)];
      return [
        [name + u, 'rrt', ([s, t, to]) => [less(s, t), [branch, AT, 0, to]]],
        [name + u, 'rvt', ([s, v, to]) => [...test(s, v), [branch, AT, 0, to]]],
      ];
    }),
  ),
];

/** MARS's pseudo-instructions. The first form that suits is taken. */
export const MIPS_FORMS: readonly Form[] = [
  ...arithmetic,
  ...products,
  ...comparisons,
  ...branches,
  ...MIPS_MEMORY_FORMS,
];
