import { temporariesOf } from '../../../sim-core/analysis/unroll.ts';
import { instructionsIn, type Program } from '../../../sim-core/records/program.ts';
import { compare, type Comparison } from '../../../sim-core/equivalence/compare.ts';
import { Interpreter } from '../../../sim-core/equivalence/interpreter.ts';
import { ignoredRegisters } from '../../../sim-core/equivalence/liveness.ts';
import { registersIn, type Version } from '../../../sim-core/equivalence/rule.ts';
import { startOfRun } from '../../../sim-core/equivalence/starts.ts';
import { HIGH_BASE } from '../../../sim-core/isa/register-ids.ts';
import { styleOf } from '../../../sim-core/isa/lookup/registers.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Setup } from '../../../sim-core/records/setup.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';
import { codeOf } from '../../../sim-core/run/boot.ts';
import { type Run, startRun } from '../../../sim-core/run/run.ts';

interface Source {
  readonly program: Program;
  readonly setup: Setup;
  readonly machine: Machine;
}

export type Judgement =
  /** A proof holds for every run whose number of passes is a multiple of `passes`. */
  | (Comparison & { readonly passes: number })
  /** On the program's own values, the rewritten one ends in another way, the original does not end, or they start apart. */
  | { readonly status: 'ends-otherwise' | 'unfinished' | 'other-start' };

const MAX_CYCLES = 200_000;
const PAGE_WORDS = 1024;

function finished({ program, setup, machine }: Source): Run | undefined {
  const started = startRun(program, { ...setup, machine, maxCycles: MAX_CYCLES }, { checkpoints: false });
  return started.ok && started.run.advance(Infinity) ? started.run : undefined;
}

function versionOf({ program, machine }: Source): Version {
  const text = codeOf(program, machine);
  const listed = program.text.slice(0, 1).flatMap(instructionsIn);
  return {
    code: listed.map(({ address }) => text.at(address | 0)),
    base: listed.at(0)?.address ?? 0,
    entry: program.entry,
  };
}

function startAlike(a: Run, b: Run, { text }: Program): boolean {
  const contents = (run: Run): string => {
    const { registers, pages } = run.stateAt(0);
    // Where the text is in memory, its pages differ of course.
    const data = pages.filter(
      (page) => !text.some(({ address }) => page >>> 16 === address >>> 16 && address !== 0),
    );
    return [registers, ...data.map((page) => [page, run.wordsAt(0, page, PAGE_WORDS)])].join();
  };
  return contents(a) === contents(b);
}

/** The first loop: its instructions, the branch that closes it, and how often that ran. */
function loopOf({ code }: Version, run: Run): { body: Decoded[]; branch?: number; passes: number } {
  const last = code.find(({ isBranch, target, address }) => isBranch && target <= address);
  if (!last) return { body: [], passes: 0 };
  const branch = last.address;
  const from = (first: number): Decoded[] =>
    code.filter(({ address }) => address >= first && address <= branch);
  const line = run.result().lines.findLast(({ address }) => address <= branch >>> 0);
  const passes = line ? line.instructions / (from(line.address | 0).length || 1) : 0;
  return { body: from(last.target), branch, passes };
}

/**
 * Whether an unrolled program does what its original does. It may leave anything in the loop's temporaries, and in
 * registers that the original never writes.
 */
export function judgeUnrolling(original: Source, rewritten: Source): Judgement {
  const [a, b] = [finished(original), finished(rewritten)];
  if (!a || a.result().stop === 'limit' || a.result().fault) return { status: 'unfinished' };
  // The proof starts both from one state, so it says nothing of a program whose data has been edited.
  if (b && !startAlike(a, b, original.program)) return { status: 'other-start' };
  if (a.result().stop !== b?.result().stop || a.output !== b.output) return { status: 'ends-otherwise' };

  const [before, after] = [versionOf(original), versionOf(rewritten)];
  const loop = loopOf(before, a);
  const ratio = loop.passes / (loopOf(after, b).passes || 1);
  const spare = after.code
    .flatMap(({ dests }) => dests)
    .filter((register) => register < HIGH_BASE && !before.code.some((one) => one.writes(register)));
  const written = original.program.text.at(0)?.origins.map((origin) => origin?.text) ?? [];
  const rule = {
    style: styleOf(written.join()),
    isa: original.program.isa,
    dead: new Set([...spare, ...ignoredRegisters(temporariesOf(loop.body), before.code, loop.body)]),
    standardServices: original.machine.platform === 'standard',
    labels: [...original.program.symbols.values(), ...rewritten.program.symbols.values()].map(
      (address) => address | 0,
    ),
    given: { start: startOfRun(a, original.setup.input), steps: a.result().instructions },
  };
  // The totals suggest the number of copies. It is taken only if each of the program's own loops makes a multiple of it.
  const unrolled =
    loop.branch !== undefined && Number.isInteger(ratio) && ratio > 1
      ? { branch: loop.branch, passes: ratio }
      : undefined;
  const own = new Interpreter(rule, rule.given.start, registersIn(rule.isa, before));
  const isCovered = unrolled && typeof own.run(before, rule.given.steps + 1, unrolled) === 'number';
  return {
    ...compare(before, after, isCovered ? { ...rule, unrolled } : rule),
    passes: isCovered ? ratio : 1,
  };
}
