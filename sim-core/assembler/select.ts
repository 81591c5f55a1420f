import { ISA_NAMES, type IsaName } from '../isa/instruction.ts';
import { registerName } from '../isa/lookup/registers.ts';
import { type Problem, refuse } from './diagnostics/diagnostic.ts';
import { type BasicForm, type Mnemonic, mnemonicsOf } from './mnemonics.ts';
import { nearest } from './diagnostics/nearest.ts';
import { derive, type Site, type Step, type Value, within } from './pseudo/form.ts';
import { type Operand, unknownRegister } from './syntax/operands.ts';
import type { Token } from './syntax/tokens.ts';
import { NAMED_OPERANDS, valueAs, valuesAs } from './values.ts';

const isRelocation = ({ first }: Operand): boolean => first.kind === 'name' && first.text.startsWith('%');

/** An upper immediate or a `%lo` is a pattern of bits, so it may be negative where its field is not. */
function asBits({ spec, fields }: BasicForm, values: Value[], { operands }: Site): Value[] {
  const upper = spec.name === 'lui' || spec.name === 'auipc';
  return values.map((value, i) => {
    const { type, min, max } = fields[i];
    if (type !== 'number' || min < 0 || !(upper || isRelocation(operands[i]))) return value;
    return derive(value, (n) => (n < 0 && n >= -(max + 1) / 2 ? n & max : n));
  });
}

/** The table rows that a statement stands for. A row that takes the operands as they are comes before any expansion. */
export function select(head: Token, { basic, pseudo }: Mnemonic, site: Site): readonly Step[] {
  const { operands } = site;
  let fallback: Step | undefined;
  for (const form of basic) {
    const written = valuesAs(form.pattern, site);
    if (!written) continue;
    const values = asBits(form, written, site);
    const step: Step = [form.spec.name, ...values];
    const fits = form.fields.every(
      ({ type, min, max }, i) =>
        type !== 'number' || within(values[i], min, max) || isRelocation(operands[i]),
    );
    if (fits) return [step];
    fallback ??= step;
  }
  for (const { pattern, expand } of pseudo) {
    const values = valuesAs(pattern, site);
    const steps = values && !mistakesRegister(pattern, values, site) && expand(values, site);
    if (steps) return steps;
  }
  return fallback ? [fallback] : refuseOperands(head, { basic, pseudo }, site);
}

/** A register's name in place of a constant is a slip, which no expansion may hide. */
const mistakesRegister = (pattern: string, values: readonly Value[], { operands }: Site): boolean =>
  pattern === 'rrv' && operands[2].gpr !== undefined && typeof values[2] !== 'number';

function example(isa: IsaName, name: string, pattern: string): string {
  const mips = isa === 'mips32';
  let count = 0;
  const register = (): string => registerName(isa, (mips ? 8 : 5) + (count++ % 3));
  const samples: Record<string, string> = {
    v: '4',
    n: '4',
    t: 'label',
    a: 'label',
    c: 'fcsr',
    p: '$12',
    m: 'rtz',
    o: 'rw',
  };
  return [...pattern].reduce((text, letter, i) => {
    if (letter === 'b') return `${text}(${register()})`;
    const sample = letter === 'f' ? `${mips ? '$' : ''}f${2 * i}` : (samples[letter] ?? register());
    return `${text}${i ? ',' : ''} ${sample}`;
  }, name);
}

const patternsOf = ({ basic, pseudo }: Mnemonic): string[] =>
  [...basic, ...pseudo].map(({ pattern }) => pattern);

export function refuseOperands(head: Token, mnemonic: Mnemonic, site: Site): never {
  const { isa, operands } = site;
  const name = head.text.toLowerCase();
  const patterns = patternsOf(mnemonic);
  const firstMisfit = (pattern: string): number =>
    operands.findIndex((operand, i) => valueAs(pattern[i], operand, site) === undefined);
  const [closest] = patterns
    .filter(({ length }) => length === operands.length)
    .sort((a, b) => firstMisfit(b) - firstMisfit(a));
  const at = closest === undefined ? -1 : firstMisfit(closest);
  const wrong: Operand | undefined = operands[at];
  if (wrong?.word && wrong.first.kind === 'name' && (wrong.gpr ?? wrong.fpr) === undefined) {
    const valid = NAMED_OPERANDS[closest[at]]?.filter((each) => each !== undefined);
    if (valid) refuse(wrong.place, { code: 'unknown-name', name: wrong.word, valid });
    if ('rf'.includes(closest[at]) && (wrong.word.startsWith('$') || !wrong.expression?.()))
      refuse(wrong.place, unknownRegister(isa, wrong.first));
  }
  if (wrong?.float !== undefined) refuse(wrong.place, { code: 'not-integer', text: `${wrong.float}` });

  // `addi` with three registers is `add`, and `sllv` with a constant is `sll`.
  const suggestion = [
    name.replace(/[iv](?=[uw]?$)/, ''),
    name.replace(/^li$/, isa === 'mips32' ? 'move' : 'mv'),
    name.replace(/^(?:move|mv)$/, 'li'),
  ].find((other) => {
    const relative = other !== name && mnemonicsOf(isa).get(other);
    return relative && patternsOf(relative).some((pattern) => valuesAs(pattern, site));
  });
  const forms = [...new Set(patterns.map((pattern) => example(isa, name, pattern)))].slice(0, 3);
  refuse(wrong?.place ?? head, { code: 'wrong-operands', name, forms, suggestion });
}

/** Names in the other family that do the same work. */
const COUNTERPARTS = [
  ['syscall', 'ecall'],
  ['move', 'mv'],
  ['addu', 'add'],
  ['addiu', 'addi'],
  ['subu', 'sub'],
  ['break', 'ebreak'],
  ['sll', 'slli'],
  ['srl', 'srli'],
  ['sra', 'srai'],
  ['jal', 'call'],
  ['jr $ra', 'ret'],
  ['mult', 'mul'],
];

/** Real instructions that MARS and RARS lack too. A name that is spelt nearly alike would mean something else. */
const UNSUPPORTED = {
  mips: /^(?:b(?:eqz?|nez?|[lg][et]z|gezal|ltzal|c1[ft])l|c[ft]c1|rfe)$/,
  riscv: /^(?:amo\w+\.|[ls][rc]\.[wd]\b|c\.)/,
};

export function unknownInstruction(isa: IsaName, head: Token, next: Token | undefined): Problem {
  const name = head.text;
  const lower = name.toLowerCase();
  const other = (isa === 'rv32' ? [...ISA_NAMES].reverse() : ISA_NAMES).find((each) =>
    mnemonicsOf(each).has(lower),
  );
  const own = +(isa !== 'mips32');
  if (other)
    return {
      code: 'foreign-instruction',
      name,
      isa,
      other,
      suggestion: COUNTERPARTS.find((pair) => pair[1 - own] === lower)?.[own],
    };
  if (UNSUPPORTED[own ? 'riscv' : 'mips'].test(lower)) return { code: 'unsupported', name };
  const known = mnemonicsOf(isa);
  const follows = next?.kind === 'name' && (known.has(next.text.toLowerCase()) || next.text.startsWith('.'));
  const suggestion = follows ? undefined : nearest(lower, known.keys());
  return follows || !(next ?? suggestion)
    ? { code: 'missing-colon', name }
    : { code: 'unknown-instruction', name, suggestion };
}
