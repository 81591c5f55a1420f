import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import { diceFrom, valueFor } from './dice.ts';
import { DIALECTS, RECORD_BYTES, SCRATCH } from './dialects.ts';
import { floats, FORMATS, integer } from './operands.ts';
import { textOf, wordOf } from './statements.ts';

/**
 * A generated program is a series of loops. Each pass of a loop fills four integer and four floating-point
 * registers from a table, runs the instructions under test on them, and adds the registers to a log.
 * First every row has loops of its own; then come loops of random rows that feed one another.
 */

const MIXED_LOOPS = 60;
const MIXED_LENGTH = 24;
const MIXED_PASSES = 12;
const FLOAT_PASSES_PER_INTEGER_PASS = 4;

function table(dice, letter, records) {
  const box = (bits) => (letter === 'd' || dice.below(30) === 0 ? bits : bits | (0xffffffffn << 32n));
  const lines = Array.from({ length: records }, () => {
    const first = integer(dice);
    const integers = [first, dice.below(8) ? integer(dice) : first, integer(dice), integer(dice)];
    const words = [...integers, ...floats(dice, FORMATS[letter]).map(box)].flatMap((bits) => [
      bits,
      bits >> 32n,
    ]);
    return `.word ${words.map((word) => BigInt.asIntN(32, word)).join(', ')}`;
  });
  return [`table_${letter}:`, ...lines];
}

/** `inOrder` gives the sources the first registers, whose values the table relates to each other. */
function statement({ isa, dice, dialect, newLabel }, spec, inOrder) {
  const sources = { gpr: 0, fpr: 0 };
  const writesFirst = ['alu', 'load', 'system'].includes(spec.kind) && !dialect.readsFirst.test(spec.name);
  function choose(operand, word) {
    const kind = operand.type.slice(0, 3);
    if (operand.base) return dialect.log;
    if (kind in sources) {
      if (!inOrder) return kind === 'gpr' && dice.below(12) === 0 ? 0 : dice.pick(dialect.pool[kind]);
      return dialect.pool[kind][writesFirst && operand === spec.operands[0] ? 3 : sources[kind]++];
    }
    if (operand.type === 'rounding') return inOrder ? 7 : dice.pick([0, 1, 2, 3, 4, 7]);
    if (operand.type === 'csr') return 1 + dice.below(3);
    if (operand.type === 'ordering') return 1 + dice.below(15);
    if (operand.name === 'stype') return 0;
    if (spec.access) return SCRATCH + spec.size * dice.below(16 / spec.size);
    return valueFor(dice, operand, word);
  }
  const label = newLabel();
  const text = textOf(isa, wordOf(spec, choose), label);
  return dialect.frame({ spec, text, label, operands: text.split(/,? /).slice(1), dice });
}

const usesFloats = ({ operands }) => operands.some(({ type }) => type.startsWith('fpr'));

/** The format that a row reads is the last one in its name. */
const tableFor = ({ name }) => (/d(\.[wlx]u?)?$/.test(name) ? 'd' : 's');

export function generate({ isa, seed, passes, leaveOut }) {
  const dice = diceFrom(seed);
  const dialect = DIALECTS[isa];
  let labels = 0;
  const context = { isa, dice, dialect, newLabel: () => `L${labels++}` };
  const rows = INSTRUCTION_SETS[isa].instructions.filter(
    ({ name }) => !leaveOut.some((names) => names.test(name)),
  );
  const records = passes * FLOAT_PASSES_PER_INTEGER_PASS;

  const alone = rows.flatMap((spec) => {
    const variants = spec.operands.some(({ type }) => type === 'number' || type === 'csr') ? 8 : 1;
    return Array.from({ length: variants }, () => ({
      specs: [spec],
      body: statement(context, spec, true),
      table: tableFor(spec),
      passes: Math.ceil((usesFloats(spec) && !spec.access ? records : passes) / variants),
    }));
  });
  const mixed = Array.from({ length: MIXED_LOOPS }, (_, i) => {
    const choices = i % 3 === 0 ? rows.filter((spec) => !usesFloats(spec)) : rows;
    const specs = Array.from({ length: MIXED_LENGTH }, () => dice.pick(choices));
    return {
      specs,
      body: specs.flatMap((spec) => statement(context, spec, false)),
      table: dice.pick(['s', 'd']),
      passes: MIXED_PASSES,
    };
  });

  const loops = [...alone, ...mixed];
  const text = loops.flatMap((loop) =>
    dialect.loop(loop, context.newLabel(), 64 * dice.below(records - loop.passes + 1)),
  );
  const bodies = loops.flatMap((loop) => Array(loop.passes).fill(loop.body));
  const bytes = bodies.length * RECORD_BYTES;
  const data = ['.data', '.align 3', ...table(dice, 's', records), ...table(dice, 'd', records)];
  const start = [...data, `log: .space ${bytes}`, '.text', '.globl main', 'main:', ...dialect.start, ...text];
  return {
    bytes,
    /** The instructions that led to a word of the log. */
    bodyAt: (word) => bodies[Math.floor((4 * word) / RECORD_BYTES)].join('; '),
    source: (system) => [...start, ...dialect.ending[system](bytes), ''].join('\n'),
  };
}
