import { expect, test } from 'vitest';
import { integerInstructions } from '../../../sim-core/isa/riscv/integer.ts';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';

test('an RV32 instruction that computes on registers has a 64-bit meaning in FULL_WIDTH', () => {
  const inherited = INSTRUCTION_SETS.rv64.instructions.filter(({ name }) =>
    integerInstructions.some((narrow) => narrow.name === name),
  );
  const lowHalfOnly = inherited.filter(({ kind, uses }) => {
    const { a, more = [] } = uses(-1);
    return (kind === 'alu' || kind === 'branch') && a !== undefined && more.length === 0;
  });
  expect(lowHalfOnly.map(({ name }) => name)).toEqual([]);
});
