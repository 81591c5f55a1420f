/**
 * The assembly around the instructions under test. A record of the log holds the four integer registers at 0,
 * the four floating-point ones at 32, the memory that loads and stores use at 64, and other state at 80.
 */
export const SCRATCH = 64;
export const RECORD_BYTES = 96;

const four = (line) => [0, 1, 2, 3].flatMap(line);

function riscv(load, store) {
  const skipped = (label) => ['xori a3, a3, 1', `${label}:`];
  const distance = (register, label) => [`la t0, ${label}`, `sub ${register}, ${register}, t0`];
  return {
    pool: { gpr: [10, 11, 12, 13], fpr: [10, 11, 12, 13] },
    log: 9,
    readsFirst: /^$/,
    start: ['la s1, log'],
    loop: ({ body, table, passes }, label, offset) => [
      `la s0, table_${table}+${offset}`,
      `li s2, ${passes}`,
      `${label}:`,
      ...['li t0, 5', 'remu t0, s2, t0', 'slli t0, t0, 5', 'csrrw zero, fcsr, t0'],
      ...four((i) => [`fld fa${i}, ${32 + 8 * i}(s0)`, `${load} a${i}, ${8 * i}(s0)`]),
      ...four((i) => `sw a${3 - i}, ${SCRATCH + 4 * i}(s1)`),
      ...body,
      ...['csrrs t0, fcsr, zero', 'sw t0, 80(s1)'],
      ...four((i) => [`${store} a${i}, ${8 * i}(s1)`, `fsd fa${i}, ${32 + 8 * i}(s1)`]),
      ...['addi s0, s0, 64', `addi s1, s1, ${RECORD_BYTES}`, 'addi s2, s2, -1', `bne s2, zero, ${label}`],
    ],
    frame({ spec, text, label, operands: [first], dice }) {
      if (spec.kind === 'branch') return [text, ...skipped(label)];
      if (spec.name === 'auipc') return [`${label}:`, text, ...distance(first, label)];
      if (spec.name === 'jal') return [text, ...skipped(label), ...distance(first, label)];
      if (spec.name === 'jalr') {
        return [
          `la t0, ${label}`,
          `jalr ${first}, ${dice.below(2)}(t0)`,
          ...skipped(label),
          ...distance(first, label),
        ];
      }
      // A write may leave a reserved rounding mode behind.
      if (spec.kind === 'system') return [text, 'csrrs a2, fcsr, zero', `csrrwi zero, frm, ${dice.below(5)}`];
      return [text];
    },
    ending: {
      simulator: () => ['li a7, 10', 'ecall'],
      linux: (bytes) => [
        'li a0, 1',
        'la a1, log',
        `li a2, ${bytes}`,
        'li a7, 64',
        'ecall',
        'li a0, 0',
        'li a7, 93',
        'ecall',
      ],
    },
  };
}

const mipsEnding = (write, exit) => (bytes) => [
  ...['li $a0, 1', 'la $a1, log', `li $a2, ${bytes}`, `li $v0, ${write}`, 'syscall'],
  ...['li $a0, 0', `li $v0, ${exit}`, 'syscall'],
];

/** Keeps clear of what the architecture leaves open, and of what MARS does in its own way. */
function mipsFrame({ spec, text, label, operands: [first, ...sources] }) {
  const { name, kind } = spec;
  const skipped = ['addiu $t2, $t2, 3', 'xori $t3, $t3, 1', `${label}:`];
  const linked = [`la $t8, ${label}`, 'subu $t0, $ra, $t8'];
  if (name === 'jr') return [`la $t8, ${label}`, 'jr $t8', ...skipped];
  if (name === 'jalr') return [`la $t8, ${label}`, 'jalr $t8', ...skipped, ...linked];
  if (name === 'jal') return [text, ...skipped, ...linked];
  // MARS links only if the branch is taken.
  if (/^b...al$/.test(name)) return [text, 'nop', `la $ra, ${label}`, ...skipped, ...linked];
  if (kind === 'branch' || kind === 'jump') return [text, ...skipped];
  if (/^(add|sub|addi)$/.test(name)) {
    const registers = sources.filter((source) => source.startsWith('$'));
    return [...registers.map((source) => `sra ${source}, ${source}, 2`), text];
  }
  if (/^divu?$/.test(name))
    return [
      `ori $t8, ${sources[0]}, 2`,
      'addiu $t9, $zero, -2',
      'and $t8, $t8, $t9',
      `${name} ${first}, $t8`,
    ];
  if (name === 'mul') return [text, 'mthi $t0', 'mtlo $t1'];
  if (name === 'sc') return [`ll $t8, ${sources[0]}`, text];
  // The bits of a NaN are MARS's, not the architecture's, so a NaN is replaced by the zero in $f20.
  const format = /^(?:add|sub|mul|div|sqrt|cvt)\.([sd])/.exec(name)?.[1];
  if (!format) return [text];
  return [
    text,
    `c.eq.${format} ${first}, ${first}`,
    `bc1t ${label}`,
    'nop',
    `mov.${format} ${first}, $f20`,
    `${label}:`,
  ];
}

const mips32 = {
  pool: { gpr: [8, 9, 10, 11], fpr: [0, 2, 4, 6] },
  log: 17,
  readsFirst: /^(c\.|multu?$|divu?$|madd|msub|mt)/,
  start: ['la $s1, log', 'mtc1 $zero, $f20', 'mtc1 $zero, $f21'],
  loop: ({ specs, body, table, passes }, label, offset) => [
    `la $s0, table_${table}+${offset}`,
    `li $s2, ${passes}`,
    `${label}:`,
    ...four((i) => [`ldc1 $f${2 * i}, ${32 + 8 * i}($s0)`, `lw $t${i}, ${8 * i}($s0)`]),
    ...four((i) => `sw $t${3 - i}, ${SCRATCH + 4 * i}($s1)`),
    ...['mthi $t2', 'mtlo $t3'],
    ...flagsOf(specs).map((flag) => `c.eq.s ${flag}, $f20, $f${flag % 2 ? 0 : 2}`),
    ...body,
    ...['mfhi $t8', 'sw $t8, 80($s1)', 'mflo $t8', 'sw $t8, 84($s1)'],
    ...flagsOf(specs).flatMap((flag) => [
      `bc1f ${flag}, ${label}_${flag}`,
      'nop',
      `sb $s2, ${88 + flag}($s1)`,
      `${label}_${flag}:`,
    ]),
    ...four((i) => [`sw $t${i}, ${8 * i}($s1)`, `sdc1 $f${2 * i}, ${32 + 8 * i}($s1)`]),
    ...['addiu $s0, $s0, 64', `addiu $s1, $s1, ${RECORD_BYTES}`, 'addiu $s2, $s2, -1'],
    ...[`bne $s2, $zero, ${label}`, 'nop'],
  ],
  frame: mipsFrame,
  ending: {
    simulator: () => ['li $v0, 10', 'syscall'],
    linux: mipsEnding(4004, 4001),
    spim: mipsEnding(15, 10),
  },
};

/** The condition flags to set before a loop's body and to log after it. */
const flagsOf = (specs) =>
  specs.some(({ operands }) => operands.some(({ name }) => name === 'cc')) ? [0, 1, 2, 3, 4, 5, 6, 7] : [];

export const DIALECTS = { mips32, rv32: riscv('lw', 'sw'), rv64: riscv('ld', 'sd') };
