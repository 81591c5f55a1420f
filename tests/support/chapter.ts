import { readFileSync } from 'node:fs';
import { readSetupComments } from '../../sim-core/run/setup-comments.ts';
import { finish } from './engine.ts';

/** Runs a chapter's programs. An `edit` is the change that the text asks the reader to make, as [from, to] in MIPS. */
export const examplesOf =
  (chapter, family) =>
  (name, machine = {}, edit = ['', '']) => {
    const [from, to] = edit.map((text) => (family === 'mips' ? text : text.replaceAll('$', '')));
    const original = readFileSync(`content/programs/${chapter}/${name}.${family}.s`, 'utf8');
    if (!original.includes(from)) throw new Error(`${name} has no "${from}"`);
    const source = original.replaceAll(from, () => to);
    const isa = family === 'mips' ? 'mips32' : 'rv32';
    return finish(source, machine, { isa, ...readSetupComments(source).setup });
  };

export const cyclesWhen = (run, holds) =>
  run
    .records()
    .filter(({ datapath }) => holds(datapath.wires))
    .map(({ cycle }) => cycle);

/** Each bypass taken, as `cycle source destination.operand`. */
export const bypasses = (run) =>
  run
    .records()
    .flatMap(({ cycle, forwards }) =>
      forwards.map(({ from, to, operand }) => `${cycle} ${from} ${to}.${operand}`),
    );
