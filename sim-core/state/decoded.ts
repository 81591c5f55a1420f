import { type RegisterId, NO_REGISTER } from '../isa/register-ids.ts';
import { destsOf, instantiate, sourcesOf } from '../isa/lookup/decode.ts';
import { type Execute, type Instruction, type InstructionSpec, row } from '../isa/instruction.ts';
import type { FaultKind } from '../records/result.ts';

/** Where an instruction that is no transfer resolves. */
export const NEVER = -1;

/** What a machine adds to an instruction when it loads the text. */
export interface Placement {
  /** Its place among the program's words, or `Code.size` if it is not one of them. */
  readonly index: number;
  /** Whether the text ends after it. */
  readonly last: boolean;
  /** The fault of fetching or decoding it. */
  readonly fault: FaultKind | null;
  readonly resolvesIn: number;
  /** The cycles that it spends in its unit, or on a machine with no pipeline in all. */
  readonly latency: number;
  readonly hasSlot: boolean;
  /** Whether it consults and trains the branch predictor. */
  readonly predicted: boolean;
  /** The registers that the hazard unit takes its two ports to read. */
  readonly checkedA: RegisterId;
  readonly checkedB: RegisterId;
}

/** One bit a register, modulo 32. Masks that do not meet rule a dependence out without comparing registers. */
const maskOf = (registers: readonly RegisterId[]): number =>
  registers.reduce((mask, register) => (register === NO_REGISTER ? mask : mask | (1 << register)), 0);

/** An instruction with everything that a machine asks of it each cycle worked out beforehand. */
export class Decoded implements Instruction, Placement {
  declare readonly spec: InstructionSpec;
  declare readonly address: number;
  declare readonly next: number;
  declare readonly word: number;
  declare readonly srcA: RegisterId;
  declare readonly srcB: RegisterId;
  declare readonly moreSources: readonly RegisterId[];
  declare readonly dest: RegisterId;
  declare readonly moreDests: readonly RegisterId[];
  declare readonly imm: number;
  declare readonly target: number;
  declare readonly link: number;
  declare readonly index: number;
  declare readonly last: boolean;
  declare readonly fault: FaultKind | null;
  declare readonly resolvesIn: number;
  declare readonly latency: number;
  declare readonly hasSlot: boolean;
  declare readonly predicted: boolean;
  declare readonly checkedA: RegisterId;
  declare readonly checkedB: RegisterId;
  declare readonly execute: Execute;
  declare readonly isLoad: boolean;
  declare readonly isStore: boolean;
  declare readonly isMemory: boolean;
  declare readonly isBranch: boolean;
  declare readonly isTransfer: boolean;
  declare readonly isService: boolean;
  declare readonly isSystem: boolean;
  /** It chooses between a new value and its destination's old one. A MIPS division keeps that only for a zero divisor. */
  declare readonly choosesOld: boolean;
  declare readonly hasMoreSources: boolean;
  declare readonly hasMoreDests: boolean;
  /** The registers that it really reads and writes, and those whose latest values it may need in order to execute. */
  declare readonly sources: readonly RegisterId[];
  declare readonly dests: readonly RegisterId[];
  declare readonly awaited: readonly RegisterId[];
  declare readonly readMask: number;
  declare readonly writeMask: number;

  // The fields are only declared above, so that each is born with its final type and stays unboxed.
  constructor(instruction: Instruction, placement: Placement) {
    const { kind, execute } = instruction.spec;
    this.spec = instruction.spec;
    this.address = instruction.address;
    this.next = instruction.next;
    this.word = instruction.word;
    this.srcA = instruction.srcA;
    this.srcB = instruction.srcB;
    this.moreSources = instruction.moreSources;
    this.dest = instruction.dest;
    this.moreDests = instruction.moreDests;
    this.imm = instruction.imm | 0;
    this.target = instruction.target;
    this.link = instruction.link;
    this.index = placement.index;
    this.last = placement.last;
    this.fault = placement.fault;
    this.resolvesIn = placement.resolvesIn;
    this.latency = placement.latency;
    this.hasSlot = placement.hasSlot;
    this.predicted = placement.predicted;
    this.checkedA = placement.checkedA;
    this.checkedB = placement.checkedB;
    this.execute = execute;
    this.isLoad = kind === 'load';
    this.isStore = kind === 'store';
    this.isMemory = kind === 'load' || kind === 'store';
    this.isBranch = kind === 'branch';
    this.isTransfer = placement.resolvesIn !== NEVER;
    this.isService = kind === 'service';
    this.isSystem = kind === 'system';
    this.choosesOld = instruction.spec.conditional && instruction.spec.unit !== 'divide';
    this.hasMoreSources = instruction.moreSources.length > 0;
    this.hasMoreDests = instruction.moreDests.length > 0;
    this.sources = sourcesOf(instruction);
    this.dests = destsOf(instruction);
    this.awaited = instruction.spec.conditional ? [...this.sources, ...this.dests] : this.sources;
    this.readMask = maskOf([...this.sources, placement.checkedA, placement.checkedB]);
    this.writeMask = maskOf(this.dests);
  }

  writes(register: RegisterId): boolean {
    return (
      register !== NO_REGISTER &&
      (this.dest === register || (this.hasMoreDests && this.moreDests.includes(register)))
    );
  }
}

export const INERT = row('', 0, { format: '', kind: 'alu', operands: [], uses: () => ({}) }, () => 0);

/** A word that reads and writes nothing: a bubble, or one that faults. */
export function inert(
  word: number,
  address: number,
  index: number,
  fault: FaultKind | null,
  latency: number,
): Decoded {
  const placement = {
    index,
    last: false,
    fault,
    resolvesIn: NEVER,
    latency,
    hasSlot: false,
    predicted: false,
    checkedA: NO_REGISTER,
    checkedB: NO_REGISTER,
  };
  return new Decoded(instantiate(INERT, word, address), placement);
}

export const BUBBLE = inert(0, 0, 0, null, 1);
