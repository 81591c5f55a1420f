// A proof is only as good as its formulas, so each is held to the instruction's row, folded and as a circuit.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interpreter } from '../../sim-core/equivalence/interpreter.ts';
import { MEANINGS } from '../../sim-core/equivalence/meanings.ts';
import { registersIn, straight, wordAt } from '../../sim-core/equivalence/rule.ts';
import { SymbolicState } from '../../sim-core/equivalence/symbolic-state.ts';
import { highId } from '../../sim-core/isa/register-ids.ts';
import { decode } from '../../sim-core/isa/lookup/decode.ts';
import { INSTRUCTION_SETS } from '../../sim-core/isa/lookup/sets.ts';
import { BUBBLE, Decoded } from '../../sim-core/state/decoded.ts';
import { Budget } from '../../sim-core/proof/budget.ts';
import { satisfyClauses } from '../../sim-core/proof/sat.ts';
import { satisfy } from '../../sim-core/proof/satisfy.ts';
import { Terms } from '../../sim-core/proof/terms.ts';

const word = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, 31, 32, 0x80, 0x8000, 0x7fffffff, -0x80000000));
const unlimited = () => new Budget(Infinity);
const BASE = 0x1000;

test.for(['mips32', 'rv32', 'rv64'])('every formula of %s gives what the row does', (isa) => {
  const rule = { isa, dead: new Set() };
  const specs = INSTRUCTION_SETS[isa].instructions.filter(
    ({ name, access }) => MEANINGS[isa][name] || (access && !/^[ls]w[lr]$/.test(name)),
  );
  const absent = Object.keys(MEANINGS[isa]).filter((name) => !specs.some((spec) => spec.name === name));
  expect(absent.filter((name) => isa !== 'rv32' || !name.endsWith('w'))).toEqual([]);
  for (const spec of specs)
    fc.assert(
      fc.property(
        fc.integer(),
        fc.array(word, { minLength: 12, maxLength: 12 }),
        fc.boolean(),
        (bits, values, folded) => {
          const decoded = decode(isa, spec.match | (bits & ~spec.mask), 0);
          fc.pre(decoded?.spec === spec && !(spec.access && decoded.srcA === 0));
          const one = new Decoded(decoded, { ...BUBBLE, resolvesIn: spec.kind === 'branch' ? 2 : -1 });
          const registers = registersIn(isa, straight([one]));
          const start = (location) =>
            one.isMemory && location === one.srcA
              ? BASE - one.imm + (values[0] & (8 - spec.size))
              : values[(location % 11) + 1];
          const concrete = new Interpreter(rule, start, [
            ...registers,
            ...(isa === 'rv64' ? registers.filter((register) => register < 32).map(highId) : []),
          ]);
          const whole = (register) =>
            (isa === 'rv64' && register < 32 ? BigInt(concrete.registers[highId(register)]) << 32n : 0n) |
            BigInt(concrete.registers[register] >>> 0);

          const t = new Terms(isa === 'rv64' ? 64 : 32, unlimited());
          const state = new SymbolicState(t, rule, 'start');
          const spans = [0, 4].map((offset) => ({ space: 0, address: t.constant(BASE + offset), size: 4 }));
          const memory = () =>
            spans.map((span, i) =>
              t.equal(state.memory.load(span), t.constant(concrete.at(wordAt(0, BASE + 4 * i)) >>> 0)),
            );
          const held = registers.filter((register) => register < 64 || register >= 96);
          // A product of two unknowns is itself unknown.
          for (const register of folded ? held : /^mul/.test(spec.name) ? [one.srcB] : [])
            state.write(register, t.constant(whole(register)));
          const given = [
            ...held.map((register) => t.equal(state.read(register), t.constant(whole(register)))),
            ...memory(),
          ];

          const [taken, output] = [state.execute(one), concrete.execute(one)];
          const results = (one.isMemory ? one.dests : [one.dest]).filter((register) =>
            held.includes(register),
          );
          const agrees = t.bitwise(
            'and',
            ...results.map((register) => t.equal(state.read(register), t.constant(whole(register)))),
            ...memory(),
            one.isBranch ? t.equal(taken, t.constant(output)) : t.one,
          );
          expect(
            [agrees, t.not(agrees)].map((claim) => !!satisfy(t, [...given, claim], unlimited())),
            spec.name,
          ).toEqual([true, false]);
        },
      ),
      { seed: 14, numRuns: 12 },
    );
});

test('the solver agrees with a truth table on random formulas near the threshold', () => {
  const variables = 10;
  const clause = fc
    .tuple(fc.shuffledSubarray([...Array(variables).keys()], { minLength: 3, maxLength: 3 }), fc.nat(7))
    .map(([chosen, signs]) => chosen.map((variable, i) => 2 * variable + ((signs >> i) & 1)));
  const outcomes = fc
    .sample(fc.array(clause, { minLength: 40, maxLength: 55 }), { seed: 14, numRuns: 300 })
    .map((clauses) => {
      const holds = (isSet) => clauses.every((one) => one.some(isSet));
      const rows = [...Array(2 ** variables).keys()];
      const exists = rows.some((row) => holds((literal) => ((row >> (literal >> 1)) & 1) !== (literal & 1)));
      const found = satisfyClauses(variables, structuredClone(clauses), unlimited());
      expect(found ? holds(found) : false).toBe(exists);
      return exists;
    });
  expect(new Set(outcomes).size).toBe(2);
});
