import { type RegisterId, NO_REGISTER } from '../isa/register-ids.ts';
import type { Decoded } from '../state/decoded.ts';
import { Interpreter } from './interpreter.ts';
import { type Location, type Rule, spaceOf, type Start, wordAt } from './rule.ts';

const [MAX_VALUES, MAX_CASES] = [32, 400];

/** What an instruction touches in one order of the block or another, from one start. */
export interface Reach {
  /** Undefined if they are too many to list. */
  readonly words: readonly Location[] | undefined;
  /** Whether it is known to cover each of them, and never just a part. */
  readonly whole: boolean;
}

export function reachOf(block: readonly Decoded[], rule: Rule, start: Start): Reach[] {
  const scratch = new Interpreter(rule, start, []);
  const known = new Map<string, number[] | undefined>();

  /** What a register can hold after some of the instructions in `usable`, or more. */
  function valuesOf(register: RegisterId, usable: number): number[] | undefined {
    const key = `${register} ${usable}`;
    if (!known.has(key) && known.size < MAX_CASES)
      known.set(key, undefined).set(key, workOut(register, usable));
    return known.get(key);
  }

  function workOut(register: RegisterId, usable: number): number[] | undefined {
    const values = new Set([register === NO_REGISTER ? 0 : start(register) | 0]);
    for (const [i, writer] of block.entries()) {
      if (!(usable & (1 << i)) || !writer.writes(register)) continue;
      if (writer.isMemory || writer.spec.conditional) return undefined;
      let cases: number[][] = [[]];
      for (const source of writer.sources) {
        const options = valuesOf(source, usable & ~(1 << i));
        if (!options || cases.length * options.length > MAX_CASES) return undefined;
        cases = cases.flatMap((operands) => options.map((value) => [...operands, value]));
      }
      for (const operands of cases) {
        writer.sources.forEach((source, k) => (scratch.registers[source] = operands[k]));
        scratch.execute(writer);
        values.add(scratch.registers[register]);
      }
    }
    return values.size > MAX_VALUES ? undefined : [...values];
  }

  return block.map((one, i) => {
    const bases = one.isMemory ? valuesOf(one.srcA, ~(1 << i)) : [];
    const words = bases?.flatMap((base) =>
      [0, one.spec.size >> 1, one.spec.size - 1].map((byte) =>
        wordAt(spaceOf(rule, one), base + one.imm + byte),
      ),
    );
    const whole = one.spec.size >= 4 && bases?.every((base) => (base + one.imm) % 4 === 0) === true;
    return { words: words && [...new Set(words)], whole };
  });
}
