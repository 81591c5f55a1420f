import { expect } from 'vitest';
import { assemble } from '../../../sim-core/assembler/assemble.ts';
import { highId } from '../../../sim-core/isa/register-ids.ts';
import { findRegister } from '../../../sim-core/isa/lookup/registers.ts';
import { resolveMachine } from '../../../sim-core/machines/resolve.ts';
import { startRun } from '../../../sim-core/run/run.ts';

/** Runs statements, separated by `|` or by lines, on the default machine. */
export function execute(isa, statements, setup = {}) {
  const { program, diagnostics } = assemble(statements.replaceAll('|', '\n'), { isa });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { run } = startRun(program, { machine: resolveMachine({}, isa).machine, ...setup });
  const result = run.finish();
  const { registers } = run.stateAt(run.cycle);
  const word = (name) => registers[findRegister(isa, name)] | 0;
  const wide = (name) =>
    (BigInt(registers[highId(findRegister(isa, name))]) << 32n) | BigInt(word(name) >>> 0);
  return { ...result, run, word, wide };
}
