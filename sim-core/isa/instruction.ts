import type { RegisterId } from './register-ids.ts';
import type { Field } from './field.ts';

export const ISA_NAMES = ['mips32', 'rv32', 'rv64'] as const;
export type IsaName = (typeof ISA_NAMES)[number];

/** `system` moves a value to or from a control register; `return` leaves an exception handler. */
export type InstructionKind =
  'alu' | 'load' | 'store' | 'branch' | 'jump' | 'jump-register' | 'return' | 'service' | 'system';

/** The kind of hardware that does the work, for machines whose units differ in latency. */
export type Unit = 'integer' | 'multiply' | 'divide' | 'memory' | 'float-add' | 'float-multiply';

/** The faults that an instruction's own meaning can raise. */
export type ExecutionFault = 'overflow' | 'trap' | 'breakpoint' | 'undefined-instruction';

/** The registers that one instruction reads and writes. What is left out is not used. */
export interface Uses {
  /** The register file's first port: `rs` or `rs1`. The base of a load or store. */
  readonly a?: RegisterId;
  /** Its second port: `rt` or `rs2`. The data of a store. */
  readonly b?: RegisterId;
  /** Further operands, at most `MAX_MORE`. On a store, all of these are data. */
  readonly more?: readonly RegisterId[];
  readonly dest?: RegisterId;
  /** Further results, at most `MAX_MORE`. */
  readonly moreDests?: readonly RegisterId[];
}
export const MAX_MORE = 6;
export const WORD_BYTES = 4;

/** One execution of an instruction, as its meaning sees it. All values are signed 32-bit integers. */
export interface Operation {
  readonly instruction: Instruction;
  readonly a: number;
  readonly b: number;
  readonly more: Int32Array;
  /** What `execute` returned. For `access`, this is the address. */
  readonly output: number;
  result: number;
  readonly moreResults: Int32Array;
  /** For `system` instructions only: the cycle, and the count and the flags of all older instructions. */
  readonly cycle: number;
  readonly retired: number;
  readonly accruedFlags: number;
  raise(fault: ExecutionFault): void;
  /** Leaves every destination with the value that it had. For `conditional` instructions only. */
  keep(): void;
  /** Sets floating-point exception flags in `fflags` when the instruction retires. */
  accrue(flags: number): void;
}

/** Little-endian memory. Addresses are aligned to the size of the access; loads are zero-extended. */
export interface DataPort {
  loadByte(address: number): number;
  loadHalf(address: number): number;
  loadWord(address: number): number;
  storeByte(address: number, value: number): void;
  storeHalf(address: number, value: number): void;
  storeWord(address: number, value: number): void;
}

/**
 * The work of the EX stage. What it returns depends on the kind:
 * the result (`alu`, `system`), the address (`load`, `store`), 1 if taken and 0 if not (`branch`),
 * or the target (`jump`, `jump-register`, `return`). A transfer or a store that also writes a register
 * sets `result` itself.
 */
export type Execute = (x: Operation) => number;

/** The work of the MEM stage. A load sets `result`. */
export type Access = (x: Operation, memory: DataPort) => void;

/** What the instructions of one form have in common. */
export interface Shape {
  /** The encoding's name in the architecture's manual: `R`, `I`, `J`, `S`, `B`, `U`... */
  readonly format: string;
  readonly kind: InstructionKind;
  /** In the order in which they are written. */
  readonly operands: readonly Field[];
  readonly uses: (word: number) => Uses;
}

/** One row of an instruction table. */
export interface InstructionSpec extends Shape {
  readonly name: string;
  /** A word is this instruction if `(word & mask) === match`. */
  readonly match: number;
  readonly mask: number;
  /** Bytes that it takes in the text. */
  readonly length: number;
  readonly unit: Unit;
  readonly execute: Execute;
  readonly access: Access | undefined;
  /** Bytes that a load or store moves, and what its address must be a multiple of. */
  readonly size: number;
  readonly alignment: number;
  /** Whether it may call `keep`. */
  readonly conditional: boolean;
}

interface RowOptions extends Partial<
  Pick<InstructionSpec, 'unit' | 'access' | 'size' | 'alignment' | 'conditional'>
> {
  /** Bits that belong to no operand and that decoding does not look at. */
  readonly ignored?: number;
}

export function row(
  name: string,
  match: number,
  shape: Shape,
  execute: Execute,
  options: RowOptions = {},
): InstructionSpec {
  const { access, size = 0, alignment = size, conditional = false, ignored = 0 } = options;
  const { format, kind, operands, uses } = shape;
  const mask = ~operands.reduce((bits, operand) => bits | operand.mask, ignored);
  const unit = options.unit ?? (access ? 'memory' : 'integer');
  return {
    name,
    format,
    kind,
    operands,
    uses,
    match: match | 0,
    mask,
    length: WORD_BYTES,
    unit,
    execute,
    access,
    size,
    alignment,
    conditional,
  };
}

/** A decoded word at its address. Addresses are signed 32-bit integers inside the machines. */
export interface Instruction {
  readonly spec: InstructionSpec;
  readonly address: number;
  /** The address of the instruction after it. */
  readonly next: number;
  readonly word: number;
  readonly srcA: RegisterId;
  readonly srcB: RegisterId;
  readonly moreSources: readonly RegisterId[];
  readonly dest: RegisterId;
  readonly moreDests: readonly RegisterId[];
  /** The value of its numeric operand, if it has one. */
  readonly imm: number;
  /** Where a branch or a direct jump goes. */
  readonly target: number;
  /** The return address that it saves, if it is a call. */
  readonly link: number;
}

export interface InstructionSet {
  readonly name: IsaName;
  readonly instructions: readonly InstructionSpec[];
  /** The bits that name the main opcode. Every row's mask includes them. */
  readonly opcodeMask: number;
  /** The fields wired to the register file's two read ports, whatever the instruction. */
  readonly ports: readonly [Field, Field];
  /** The usual names of the integer and the floating-point registers, by number. */
  readonly registerNames: readonly string[];
  readonly floatNames: readonly string[];
}
