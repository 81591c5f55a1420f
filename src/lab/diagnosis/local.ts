// Causes that lie in one instruction, for a difference that no bug of the pipeline explains.
import type { RegisterId } from '../../../sim-core/isa/register-ids.ts';
import { sourcesOf } from '../../../sim-core/isa/lookup/decode.ts';
import type { InstructionSpec } from '../../../sim-core/isa/instruction.ts';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import { hasHazardUnit } from '../../../sim-core/machines/machines.ts';
import type { Core } from '../../../sim-core/state/core/core.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';
import { InFlight } from '../../../sim-core/state/in-flight.ts';
import type { CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
import {
  FLUSH,
  MEM_ADDR,
  MEM_DATA,
  MEM_WRITE,
  PC_IF,
  PC_WB,
  REG_ADDR,
  REG_DATA,
  REG_WRITE,
  SIGNALS,
} from '../../../sim-core/machines/signals.ts';
import type { Mismatch } from '../compare/comparison.ts';
import type { Verdict } from '../compare/judge.ts';
import { type Reference, tapOf } from '../compare/reference.ts';
import type { LikelyCause } from './cause.ts';

/** The instruction with the registers that it should read, and which of those any earlier one has written. */
interface Scene {
  readonly core: Core;
  readonly instruction: Decoded;
  readonly registers: Int32Array;
  readonly written: ReadonlySet<RegisterId>;
}

function sceneOf(reference: Reference, { cycle, signal }: Mismatch, { address }: Fetched): Scene {
  const tap = tapOf(reference);
  const { core } = tap.processor;
  const written = new Set<RegisterId>();
  // A store is in MEM while the instruction before it writes its register.
  const last = signal >= MEM_WRITE && hasHazardUnit(core.fixtures.machine) ? cycle : cycle - 1;
  while (core.cycle < last && tap.step()) written.add(tap.values[REG_ADDR]);
  return { core, instruction: core.code.at(address | 0), registers: core.registers, written };
}

function performed(
  { core, instruction, registers }: Scene,
  spec = instruction.spec,
  imm = instruction.imm,
): InFlight {
  const x = new InFlight();
  x.instruction = Object.create(instruction, {
    imm: { value: imm },
    execute: { value: spec.execute },
  }) as Decoded;
  x.readOperands(registers);
  x.execute();
  if (spec.kind === 'load' && x.output % spec.alignment === 0) spec.access?.(x, core.ram);
  return x;
}

function unknownCause(scene: Scene | undefined, signal: number): LikelyCause {
  const register =
    scene && sourcesOf(scene.instruction).find((source) => source < 32 && !scene.written.has(source));
  if (register !== undefined) return { code: 'unset-register', register };
  if (signal === REG_DATA && scene?.instruction.isLoad)
    return { code: 'unset-memory', address: performed(scene).output >>> 0 };
  return { code: 'undriven', signal: SIGNALS[signal] };
}

const sameOperands = (a: InstructionSpec, b: InstructionSpec): boolean =>
  a.kind === b.kind &&
  a.unit === b.unit &&
  a.uses(-1).a === b.uses(-1).a &&
  a.uses(-1).b === b.uses(-1).b &&
  a.uses(-1).dest === b.uses(-1).dest &&
  a.operands.length === b.operands.length;

/** The more of its encoding that another instruction shares, the likelier that the decoder takes it for that one. */
const distance = (a: InstructionSpec, b: InstructionSpec): number =>
  (a.match ^ b.match).toString(2).replaceAll('0', '').length;

function valueCause(
  scene: Scene,
  signal: number,
  logged: number,
  expected: number,
  textOffset: number,
): LikelyCause {
  const { instruction, core, registers } = scene;
  const { spec, imm } = instruction;
  const gives = (x: InFlight): boolean => (signal === MEM_ADDR ? x.output : x.result) === logged;
  if (textOffset !== 0 && ((logged + textOffset) | 0) === expected)
    return { code: 'text-base', base: (core.fixtures.program.entry - textOffset) >>> 0 };
  if (instruction.isTransfer && Math.abs(logged - instruction.address) <= 8)
    return { code: 'link', logged: logged - instruction.address, expected: expected - instruction.address };

  if (signal !== MEM_DATA) {
    const field = spec.operands.find(({ name }) => name === 'imm');
    const span = field ? field.max - field.min + 1 : 0;
    const extended = imm < 0 ? imm + span : field?.min === 0 && 2 * imm >= span ? imm - span : imm;
    if (extended !== imm && gives(performed(scene, spec, extended)))
      return { code: 'extension', name: spec.name, used: imm < 0 ? 'zero' : 'sign' };
  }
  const alternatives =
    signal === REG_DATA && !instruction.isTransfer ? INSTRUCTION_SETS[core.isa].instructions : [];
  const others = alternatives
    .filter((other) => sameOperands(spec, other) && gives(performed(scene, other)))
    .sort((a, b) => distance(spec, a) - distance(spec, b));
  // Nearly anything can give 0.
  if (others.length > 0 && (logged !== 0 || distance(spec, others[0]) === 1))
    return {
      code: 'other-operation',
      name: spec.name,
      others: others
        .filter((other) => distance(spec, other) === distance(spec, others[0]))
        .map(({ name }) => name),
    };
  if (instruction.isLoad) return { code: 'load', address: performed(scene).output >>> 0 };
  return {
    code: 'operands',
    operands: [...new Set(sourcesOf(instruction))].map((register) => ({
      register,
      value: registers[register],
    })),
  };
}

/** `records` lead up to the difference, and `fetched` is the instruction whose signal differs. */
export function localCause(
  reference: Reference,
  { matcher, conventions }: Verdict,
  mismatch: Mismatch,
  records: readonly CycleRecord[],
  fetched: Fetched | undefined,
): LikelyCause {
  const { signal, row, cycle, expected } = mismatch;
  const isValue = signal === REG_DATA || signal === MEM_ADDR || signal === MEM_DATA;
  const scene = fetched && isValue ? sceneOf(reference, mismatch, fetched) : undefined;
  if (row !== undefined) {
    if (matcher.unsure(row, signal)) return unknownCause(scene, signal);
    if (scene)
      return valueCause(scene, signal, matcher.value(row, signal), expected[signal], conventions.text.offset);
    const dataAgrees = matcher.gives(row, REG_DATA) && !matcher.differs(row, REG_DATA, expected[REG_DATA]);
    if (signal === REG_ADDR && dataAgrees) return { code: 'destination' };
    if (signal === PC_IF && cycle === 2 && !matcher.differs(row, PC_IF, (expected[PC_IF] - 4) | 0))
      return { code: 'pc-stuck' };
  }

  const isEnable = signal === REG_WRITE || signal === MEM_WRITE;
  const onCourse = matcher.signals & ((2 << PC_WB) - 1) && isEnable;
  const resolved = records
    .filter((record) => record.cycle <= cycle)
    .flatMap(({ events }) => events.filter((event) => event.type === 'resolved'))
    .findLast(
      ({ instruction }) => signal === FLUSH || signal <= PC_WB || !fetched || instruction.id < fetched.id,
    );
  if (resolved && !onCourse && (signal <= MEM_WRITE || signal === FLUSH))
    return {
      code: 'transfer',
      transfer: resolved.instruction,
      taken: resolved.taken,
      target: resolved.target,
    };
  if (!isEnable) return { code: 'unexplained' };
  return {
    code: 'write-enable',
    port: signal === REG_WRITE ? 'register' : 'memory',
    logged: expected[signal] === 0,
  };
}
