import { describe, expect, test } from 'vitest';
import { assemble } from '../../sim-core/assembler/assemble.ts';
import { findSpec } from '../../sim-core/isa/lookup/decode.ts';
import { hex } from '../../sim-core/isa/lookup/disassemble.ts';
import { ISA_NAMES } from '../../sim-core/isa/instruction.ts';
import { INSTRUCTION_SETS } from '../../sim-core/isa/lookup/sets.ts';
import { diceFrom, valueFor } from './support/dice.ts';
import { gnuSource, NEVER_ROUNDS, textOf, wordOf } from './support/statements.ts';
import { gnuWords } from './support/tools.ts';

const TEXT = 0x00400000;
const SAMPLES = 24;

function operandFor(dice, spec, operand, word) {
  const earlier = (name) => spec.operands.find((other) => other.name === name).get(word);
  if (operand.type === 'rounding') return NEVER_ROUNDS.test(spec.name) ? 0 : dice.pick([0, 1, 2, 3, 4, 7]);
  if (operand.type === 'ordering') return 1 + dice.below(15);
  if (operand.type === 'region') return valueFor(dice, { ...operand, min: TEXT });
  // GNU refuses a call that overwrites its own operand.
  if (/^b...al$/.test(spec.name) && operand.name === 'rs') return dice.below(31);
  if (spec.name === 'jalr' && operand.name === 'rs') return (earlier('rd') + 1 + dice.below(31)) % 32;
  return valueFor(dice, operand, word);
}

function samplesOf(isa) {
  const dice = diceFrom(1);
  const specs = INSTRUCTION_SETS[isa].instructions.flatMap((spec) => Array(SAMPLES).fill(spec));
  return specs.map((spec, i) => {
    const word = wordOf(spec, (operand, sofar) => operandFor(dice, spec, operand, sofar));
    const place = spec.operands.find(({ type }) => type === 'relative' || type === 'region');
    const distance = (place?.get(word) ?? 0) + (place?.type === 'region' ? -TEXT : 4 * i);
    return { spec, word, text: textOf(isa, word, `here${distance < 0 ? '' : '+'}${distance}`) };
  });
}

/** The architecture repeats rd in the rt field of `clz` and `clo`; MARS leaves it 0. */
const asMarsHasIt = (word, { name }) => (/^cl[zo]$/.test(name) ? word & ~0x1f0000 : word);

describe.each(ISA_NAMES)('%s', (isa) => {
  const samples = samplesOf(isa);
  const source = ['.text', '.globl main', 'main:', 'here:', ...samples.map(({ text }) => text)].join('\n');
  const listing = (wordAt) => samples.map((sample, i) => `${hex(wordAt(sample, i))} ${sample.text}`);
  const expected = listing(({ word }) => word);

  test('GNU as turns the disassembly of every row back into its word', () => {
    const words = gnuWords(isa, gnuSource(isa, source), TEXT);
    expect(listing(({ spec }, i) => asMarsHasIt(words[i], spec))).toEqual(expected);
  });

  test('the assembler gives the same words', () => {
    const { program, diagnostics } = assemble(source, { isa });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(listing((_, i) => program.text[0].words[i])).toEqual(expected);
  });

  test('every word decodes as the row that made it', () => {
    expect(samples.map(({ word }) => findSpec(isa, word)?.name)).toEqual(
      samples.map(({ spec }) => spec.name),
    );
  });
});
