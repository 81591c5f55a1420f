/** What a test bench would log. The first five follow the order of the roles. */
// prettier-ignore
export const SIGNALS = [
  'pc_if', 'pc_id', 'pc_ex', 'pc_mem', 'pc_wb',
  'reg_write', 'reg_addr', 'reg_data',
  'mem_write', 'mem_addr', 'mem_data',
  'stall', 'flush', 'forward_a', 'forward_b',
] as const;
export type Signal = (typeof SIGNALS)[number];

// prettier-ignore
export const [
  PC_IF, PC_ID, PC_EX, PC_MEM, PC_WB,
  REG_WRITE, REG_ADDR, REG_DATA,
  MEM_WRITE, MEM_ADDR, MEM_DATA,
  STALL, FLUSH, FORWARD_A, FORWARD_B,
] = SIGNALS.keys();

export const WRITE_SIGNALS = SIGNALS.slice(REG_WRITE, STALL);
export const CONTROL_SIGNALS = SIGNALS.slice(STALL);

/** A set of signals, one bit each. */
export const bitsOf = (...signals: number[]): number =>
  signals.reduce((set, signal) => set | (1 << signal), 0);

export const bitsNamed = (signals: readonly Signal[]): number =>
  bitsOf(...signals.map((name) => SIGNALS.indexOf(name)));

export const CONTROLS = bitsNamed(CONTROL_SIGNALS);
