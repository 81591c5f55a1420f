// What it means for two pieces of code to do the same. docs/verdicts.md says it in words.
import {
  type RegisterId,
  REGISTER,
  REGISTER_COUNT,
  FLOAT_BASE,
  HIGH_BASE,
  isHighId,
} from '../isa/register-ids.ts';
import type { IsaName } from '../isa/instruction.ts';
import type { RegisterStyle } from '../isa/lookup/registers.ts';
import type { Decoded } from '../state/decoded.ts';
import { CONVENTIONS, type ServiceName } from '../state/services/conventions.ts';

/** Instructions that lie one after another from `base`, whatever address each was decoded at. */
export interface Version {
  readonly code: readonly Decoded[];
  readonly base: number;
  readonly entry: number;
}

export const straight = (code: readonly Decoded[]): Version => ({ code, base: 0, entry: 0 });

const layouts = new WeakMap<readonly Decoded[], (Decoded | undefined)[]>();

/** The instruction that starts at each halfword. */
function layoutOf(code: readonly Decoded[]): (Decoded | undefined)[] {
  let layout = layouts.get(code);
  if (!layout)
    layouts.set(code, (layout = code.flatMap((one) => (one.spec.length === 2 ? [one] : [one, undefined]))));
  return layout;
}

export const fetchFrom = ({ code, base }: Version, pc: number): Decoded | undefined =>
  layoutOf(code)[((pc - base) | 0) / 2];
export const endOf = ({ code, base }: Version): number => (base + 2 * layoutOf(code).length) | 0;
/** The address that follows an instruction at `pc`, and its delay slot if it has one. */
export const after = (pc: number, { spec }: Decoded, slot?: Decoded): number =>
  (pc + spec.length + (slot?.spec.length ?? 0)) | 0;

/** A register, or a word of memory or of the input. */
export type Location = number;
/** What each location holds at the start. */
export type Start = (location: Location) => number;

/** Two registers beyond the machine's: whether a trap instruction has fired, and how many numbers have been read. */
export const [TRAPPED, INPUTS_READ] = [REGISTER_COUNT, REGISTER_COUNT + 1];
export const TRACKED_REGISTERS = REGISTER_COUNT + 2;
/** Memory is space 0, or with distinct bases the space of the base register. */
export const INPUT_SPACE = FLOAT_BASE;
const SPACE_WORDS = 2 ** 30;

export const wordAt = (space: number, address: number): Location =>
  TRACKED_REGISTERS + space * SPACE_WORDS + (address >>> 2);
export const spaceOfWord = (word: Location): number => Math.floor((word - TRACKED_REGISTERS) / SPACE_WORDS);
export const addressOfWord = (word: Location): number => ((word - TRACKED_REGISTERS) % SPACE_WORDS) * 4;

export interface Rule {
  readonly isa: IsaName;
  /** How a counterexample names registers. */
  readonly style?: RegisterStyle;
  /** Registers whose final values do not matter. */
  readonly dead: ReadonlySet<RegisterId>;
  readonly ignoresMemory?: boolean;
  /** Whether each base register reaches a memory of its own. */
  readonly distinctBases?: boolean;
  /** Whether the services are those of MARS and RARS. */
  readonly standardServices?: boolean;
  /** The labels in the text, to which a jump through a register may go. */
  readonly labels?: readonly number[];
  /** Limits the claim to runs in which the original's loop that ends at `branch` makes a multiple of `passes`. */
  readonly unrolled?: { readonly branch: number; readonly passes: number };
  /** Values with which the code is known to do its work, and how many instructions that takes. */
  readonly given?: { readonly start: Start; readonly steps: number };
}

export const matters = ({ dead }: Rule, register: RegisterId): boolean =>
  !dead.has(isHighId(register) ? register - HIGH_BASE : register);
export const spaceOf = ({ distinctBases }: Rule, { srcA }: Decoded): number => (distinctBases ? srcA : 0);

const isTrap = ({ spec }: Decoded): boolean => /^(t(ge|lt|eq|ne)|e?break)/.test(spec.name);
const setsFlags = ({ spec }: Decoded): boolean =>
  spec.name[0] === 'f' && spec.unit !== 'integer' && !spec.access;

/** The registers into which an instruction ORs something. */
export const accruedBy = (instruction: Decoded): RegisterId[] =>
  isTrap(instruction) ? [TRAPPED] : setsFlags(instruction) ? [REGISTER.fflags] : [];

export const changedBy = (instruction: Decoded): RegisterId[] => [
  ...instruction.dests,
  ...accruedBy(instruction),
];

export function registersIn(isa: IsaName, ...versions: Version[]): RegisterId[] {
  const registers = versions.flatMap(({ code }) =>
    code.flatMap((one) => [
      ...one.sources,
      ...changedBy(one),
      ...(one.isService ? [INPUTS_READ, CONVENTIONS[isa].result] : []),
    ]),
  );
  return [...new Set(registers)].sort((a, b) => a - b);
}

type ServiceRole = 'exit' | 'exit-with-code' | 'print' | 'print-text' | 'read';
// prettier-ignore
const SERVICE_ROLES: Readonly<Partial<Record<ServiceName, ServiceRole>>> = {
  Exit: 'exit', Exit2: 'exit-with-code', PrintInt: 'print', PrintIntUnsigned: 'print', PrintIntHex: 'print',
  PrintIntBinary: 'print', PrintChar: 'print', PrintString: 'print-text', ReadInt: 'read',
};

/** Undefined for a service that is taken to read and write everything. */
export function roleOfService({ isa, standardServices }: Rule, number: number): ServiceRole | undefined {
  const name = CONVENTIONS[isa].names[number];
  return standardServices && name ? SERVICE_ROLES[name] : undefined;
}

/** Whether a transfer goes to itself for ever, which ends a run. */
export const idles = (transfer: Decoded, pc: number, slot: Decoded | undefined): boolean =>
  transfer.spec.kind !== 'jump-register' &&
  transfer.target === pc &&
  !transfer.sources.some((register) => transfer.writes(register) || slot?.writes(register));
