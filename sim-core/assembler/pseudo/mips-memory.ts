import { derive, each, type Form, high, low, plus, same, type Site, type Step, type Value } from './form.ts';
import { AT, isSigned, isUnsigned, loadImmediate, wide } from './mips-constants.ts';

/** Accesses the byte `extra` past the statement's address. */
type Reach = (name: string, register: Value, extra: number) => Step[];

function far(name: string, register: Value, address: Value, base: Value | undefined): Step[] {
  const indexed: Step[] = base === undefined ? [] : [['addu', AT, AT, base]];
  return [
    ['lui', AT, derive(address, (n) => high(n, 16))],
    ...indexed,
    [name, register, derive(address, (n) => low(n, 16)), AT],
  ];
}

/** MARS shortens a bare label in compact memory, but not `label+4`. */
const isCompact = (address: Value, { compact, operands }: Site): boolean =>
  compact && typeof address !== 'number' && operands[1].word !== undefined;

/**
 * MARS has no short form of `l.d $f0, 8($t0)` and its three relatives. A compiler's, and a textbook's
 * `L.D F0, 8(R1)`, which MARS would refuse, are one instruction.
 */
const lacksShortForm = ({ operands: [register, offset, base], compiled }: Site): boolean =>
  !compiled && !!base && !offset.implied && register.first.text.startsWith('$');

function single(name: string, [register, address, base]: readonly Value[], site: Site): Step[] {
  if (isSigned(address) || isCompact(address, site)) return [[name, register, address, base ?? 0]];
  if (!isUnsigned(address) || name.endsWith('c1')) return far(name, register, address, base);
  const indexed: Step[] = base === undefined ? [] : [['addu', AT, AT, base]];
  return [['ori', AT, 0, address], ...indexed, [name, register, 0, AT]];
}

/** The forms of an instruction that makes several accesses. */
function several(name: string, steps: (register: Value, reach: Reach) => Step[]): Form[] {
  return ['rv', 'rvb'].map((pattern) => [
    name,
    pattern,
    ([register, address, base], { operands }) =>
      steps(register, (basic, target, extra) =>
        base !== undefined && isSigned(address) && (extra === 0 || operands[1].implied)
          ? [[basic, target, address + extra, base]]
          : far(basic, target, plus(address, extra), base),
      ),
  ]);
}

const rotate = (r: Value, first: string, second: string): Step[] => [
  [first, AT, r, 24],
  [second, r, r, 8],
  ['or', r, r, AT],
];

const loadAddress: Form[2] = ([to, address, base], site) => {
  if (site.operands[1].implied) return [['addi', to, base, 0]];
  if (isCompact(address, site)) return [['addi', to, base ?? 0, address]];
  if (base === undefined) return loadImmediate(to, address);
  const offset: Step[] = isUnsigned(address) ? [['ori', AT, 0, address]] : wide(address);
  return [...offset, ['add', to, base, AT]];
};

const singles = (table: Record<string, string>, register: string): Form[] =>
  each(table, (name, basic) =>
    ['v', 'vb'].map((rest) => [
      name,
      register + rest,
      (values, site) =>
        name !== basic && lacksShortForm(site) && !isCompact(values[1], site)
          ? far(basic, values[0], values[1], values[2])
          : single(basic, values, site),
    ]),
  );

export const MIPS_MEMORY_FORMS: readonly Form[] = [
  ['la', 'rv', loadAddress],
  ['la', 'rvb', loadAddress],
  ...singles(same('lw lh lhu lb lbu lwl lwr ll sw sh sb swl swr sc'), 'r'),
  ...singles(
    { ...same('lwc1 ldc1 swc1 sdc1'), 'l.s': 'lwc1', 'l.d': 'ldc1', 's.s': 'swc1', 's.d': 'sdc1' },
    'f',
  ),
  ...each({ ulw: 'lw', usw: 'sw' }, (name, basic) =>
    several(name, (r, reach) => [...reach(`${basic}l`, r, 3), ...reach(`${basic}r`, r, 0)]),
  ),
  ...each({ ld: 'lw', sd: 'sw' }, (name, basic) =>
    several(name, (r, reach) => [...reach(basic, r, 0), ...reach(basic, plus(r, 1), 4)]),
  ),
  ...each({ ulh: 'lb', ulhu: 'lbu' }, (name, basic) =>
    several(name, (r, reach) => [
      ...reach(basic, r, 1),
      ...reach('lbu', AT, 0),
      ['sll', r, r, 8],
      ['or', r, r, AT],
    ]),
  ),
  ...several('ush', (r, reach) => [
    ...reach('sb', r, 0),
    ...rotate(r, 'sll', 'srl'),
    ...reach('sb', r, 1),
    ...rotate(r, 'srl', 'sll'),
  ]),
];
