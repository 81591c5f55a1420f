/**
 * All register state is one array of 32-bit words, so one hazard unit and one forwarding unit serve
 * integer, floating-point and control registers alike. A 64-bit register has two ids.
 *
 *    0..31   integer registers          64..95    their high halves (RV64)
 *   32..63   floating-point registers   96..127   their high halves (RISC-V; MIPS pairs its registers)
 */
export type RegisterId = number;

/** Register 0 also stands for "no register": it reads 0, ignores writes and causes no hazard. */
export const NO_REGISTER: RegisterId = 0;
export const FLOAT_BASE: RegisterId = 32;
export const HIGH_BASE: RegisterId = 64;
const NAMED_BASE: RegisterId = 128;

export const floatId = (register: number): RegisterId => FLOAT_BASE + register;
export const highId = (register: RegisterId): RegisterId =>
  register === NO_REGISTER ? NO_REGISTER : register + HIGH_BASE;
export const isFloatId = (register: RegisterId): boolean => register >= FLOAT_BASE && register < HIGH_BASE;
export const isHighId = (register: RegisterId): boolean => register >= HIGH_BASE && register < NAMED_BASE;
export const isFloatHigh = (register: RegisterId): boolean =>
  isHighId(register) && isFloatId(register - HIGH_BASE);

/** Whether an id only continues a 64-bit value among `registers`: a high half, or the odd register of a MIPS pair. */
export const isUpperHalf = (register: RegisterId, registers: readonly RegisterId[]): boolean =>
  isHighId(register) || (isFloatId(register) && register % 2 === 1 && registers.includes(register - 1));

// prettier-ignore
const NAMED = [
  'hi', 'lo', 'fcc0', 'fcc1', 'fcc2', 'fcc3', 'fcc4', 'fcc5', 'fcc6', 'fcc7',
  'BadVAddr', 'Status', 'Cause', 'EPC',
  'fflags', 'frm',
  'ustatus', 'uie', 'utvec', 'uscratch', 'uepc', 'ucause', 'utval', 'uip',
  'mstatus', 'mie', 'mtvec', 'mscratch', 'mepc', 'mcause', 'mtval', 'mip',
  'uscratchHigh', 'mscratchHigh',
  // The lab platform's interrupt controller: the levels in service, and the outer levels' saved PCs.
  'inService', 'outerPc', 'outermostPc',
] as const;

export type RegisterName = (typeof NAMED)[number];
export const REGISTER = Object.fromEntries(NAMED.map((name, i) => [name, NAMED_BASE + i])) as Record<
  RegisterName,
  RegisterId
>;
export const REGISTER_COUNT = NAMED_BASE + NAMED.length;

export const nameOfId = (register: RegisterId): RegisterName | undefined => NAMED[register - NAMED_BASE];
