import { instructionsIn, type Program } from '../records/program.ts';
import { type RegisterId, FLOAT_BASE, floatId, HIGH_BASE, NO_REGISTER } from '../isa/register-ids.ts';
import { decode, destsOf, sourcesOf } from '../isa/lookup/decode.ts';
import { disassemble } from '../isa/lookup/disassemble.ts';
import type { Field } from '../isa/field.ts';
import type { Instruction, IsaName } from '../isa/instruction.ts';
import { findRegister, styleOf } from '../isa/lookup/registers.ts';

export type UnrollProblem =
  /** There is no backward branch over straight-line code. */
  | 'no-loop'
  /** A line of the loop is not exactly one instruction, or one after its first has a label. */
  | 'not-plain'
  /** The branch tests no register that the loop steps by a constant. */
  | 'no-counter'
  | 'offset-too-large'
  | 'too-few-registers';

export type Unrolled =
  { readonly ok: true; readonly source: string } | { readonly ok: false; readonly problem: UnrollProblem };

interface Loop {
  /** Ends with the branch. */
  readonly body: readonly Instruction[];
  readonly lines: readonly number[];
  readonly label: string;
  readonly all: readonly Instruction[];
}

const SPARE = 't0 t1 t2 t3 t4 t5 t6 t7 t8 t9 s0 s1 s2 s3 s4 s5 s6 s7 a1 a2 a3 s8 s9 s10 s11 a4 a5 a6'.split(
  ' ',
);

function firstLoop({ isa, text: [segment], symbols }: Program): Loop | UnrollProblem {
  const all = (segment ? instructionsIn(segment) : []).map(({ word, address }) => decode(isa, word, address));
  const end = all.findIndex((one) => one?.spec.kind === 'branch' && one.target < one.address);
  const start = all.findIndex((one) => one !== undefined && one.address === all[end]?.target);
  if (start < 0) return 'no-loop';
  const body = all.slice(start, end + 1).filter((one) => one !== undefined);
  const straight = body.slice(0, -1).every(({ spec }) => ['alu', 'load', 'store'].includes(spec.kind));
  if (!straight || body.length !== end + 1 - start) return 'no-loop';
  const origins = segment.origins.slice(start, end + 1);
  const labelsAt = ({ address }: Instruction): string[] =>
    [...symbols].flatMap(([name, at]) => (at === address >>> 0 ? [name] : []));
  const [label] = labelsAt(body[0]);
  if (!label || !origins.every((origin) => origin?.whole) || body.slice(1).flatMap(labelsAt).length > 0)
    return 'not-plain';
  return {
    body,
    label,
    lines: origins.map((origin) => origin?.line ?? 0),
    all: all.filter((one) => one !== undefined),
  };
}

const isStep = ({ spec, srcA, dest }: Instruction): boolean =>
  /^addiu?$/.test(spec.name) && srcA === dest && dest !== NO_REGISTER;

/** A step whose register is otherwise only a base or an operand of the branch can be done once for all the copies. */
function isMergeable(step: Instruction, body: readonly Instruction[]): boolean {
  const mayRead = ({ spec, srcB }: Instruction): boolean =>
    spec.kind === 'branch' || (spec.access !== undefined && srcB !== step.dest);
  const leavesAlone = (other: Instruction): boolean =>
    !destsOf(other).includes(step.dest) && (mayRead(other) || !sourcesOf(other).includes(step.dest));
  return isStep(step) && body.every((other) => other === step || leavesAlone(other));
}

function idOf(operand: Field, word: number): RegisterId | undefined {
  if (operand.type === 'gpr') return operand.get(word);
  return operand.type === 'fpr' || operand.type === 'fpr-pair' ? floatId(operand.get(word)) : undefined;
}

/** The registers that each pass writes before it reads, so that no value passes through them to the next. */
export function temporariesOf(body: readonly Instruction[]): RegisterId[] {
  const read = new Set<RegisterId>();
  const temporaries = new Set<RegisterId>();
  for (const instruction of body) {
    const { spec, dest } = instruction;
    for (const register of [...sourcesOf(instruction), ...(spec.conditional ? [dest] : [])])
      read.add(register);
    if (dest !== NO_REGISTER && dest < HIGH_BASE && !read.has(dest)) temporaries.add(dest);
  }
  return [...temporaries];
}

/** Gives out registers that the program does not mention. Floating-point ones are even, since MIPS pairs them. */
function spareRegisters(
  isa: IsaName,
  all: readonly Instruction[],
): (like: RegisterId) => RegisterId | undefined {
  const used = new Set(all.flatMap((one) => [...sourcesOf(one), ...destsOf(one)]));
  const integers = [...new Set(SPARE.map((name) => findRegister(isa, name)))].filter(
    (register) => register !== undefined && !used.has(register),
  );
  const floats = Array.from({ length: 16 }, (_, i) => floatId(2 * i)).filter(
    (register) => !used.has(register) && !used.has(register + 1),
  );
  return (like) => (like < FLOAT_BASE ? integers : floats).shift();
}

function rewritten(
  { spec, word }: Instruction,
  names: ReadonlyMap<RegisterId, RegisterId>,
  imm: number | undefined,
): number | undefined {
  let result = word;
  for (const operand of spec.operands) {
    const renamed = names.get(idOf(operand, word) ?? NO_REGISTER);
    const value =
      renamed === undefined ? (operand.type === 'number' ? imm : undefined) : renamed % FLOAT_BASE;
    if (value === undefined) continue;
    if (value < operand.min || value > operand.max) return undefined;
    result = (result & ~operand.mask) | operand.put(value);
  }
  return result;
}

/**
 * Repeats the body of a source's first loop `factor` times, with one branch and one step of each pointer. With
 * `rename`, each copy but the last has temporaries of its own. It is right if `factor` divides the number of passes.
 */
export function unroll(source: string, program: Program, factor: number, rename: boolean): Unrolled {
  const { isa } = program;
  const loop = firstLoop(program);
  if (typeof loop === 'string') return { ok: false, problem: loop };
  const { body, lines, label, all } = loop;
  const branch = body[body.length - 1];
  if (!body.some((one) => isStep(one) && sourcesOf(branch).includes(one.dest)))
    return { ok: false, problem: 'no-counter' };
  const steps = body.filter((one) => isMergeable(one, body));
  const spare = spareRegisters(isa, all);

  const words: (number | undefined)[] = [];
  for (let copy = 0; copy < factor; copy++) {
    const names = new Map<RegisterId, RegisterId>();
    for (const register of rename && copy < factor - 1 ? temporariesOf(body) : []) {
      const name = spare(register);
      if (name === undefined) return { ok: false, problem: 'too-few-registers' };
      names.set(register, name);
    }
    for (const one of body.slice(0, -1).filter((other) => !steps.includes(other))) {
      const step = one.spec.access && steps.find(({ dest }) => dest === one.srcA);
      words.push(
        rewritten(one, names, step && one.imm + step.imm * (copy + (step.address < one.address ? 1 : 0))),
      );
    }
  }
  words.push(...steps.map((step) => rewritten(step, new Map(), step.imm * factor)), branch.word);
  if (!words.every((word) => word !== undefined)) return { ok: false, problem: 'offset-too-large' };

  const written = source.split(/\r\n?|\n/);
  const [first, last] = [lines[0] - 1, lines[lines.length - 1] - 1];
  const labels = /^\s*(?:[\w.$]+\s*:\s*)+/.exec(written[first])?.[0].trim();
  const style = styleOf(written.slice(first, last + 1).join());
  const indent = /^\s*/.exec(written[last])?.[0] ?? '';
  const texts = words.map(
    (word) => indent + disassemble(isa, word, branch.address, { style, labelAt: () => label }),
  );
  return {
    ok: true,
    source: written.toSpliced(first, last - first + 1, ...(labels ? [labels] : []), ...texts).join('\n'),
  };
}
