import { type RegisterId, REGISTER, type RegisterName, NO_REGISTER } from '../register-ids.ts';
import type { Operation } from '../instruction.ts';

/** A control and status register. Its old value arrives as operand `b`; its new one leaves in `moreResults`. */
export interface ControlRegister {
  readonly name: string;
  readonly number: number;
  readonly source: RegisterId;
  /** Its high half on RV64. A register that has none is sign-extended. */
  readonly high?: RegisterId;
  /** Empty if it is read-only. */
  readonly dests: readonly RegisterId[];
  read(x: Operation): number;
  write(x: Operation, value: number): void;
}

/** The interrupt-enable bit of a status register, and the bit that saves it during a handler. */
export const USER_ENABLE = { current: 0x01, saved: 0x10 } as const;
export const MACHINE_ENABLE = { current: 0x08, saved: 0x80 } as const;

function stored(name: RegisterName, number: number, writable = -1): ControlRegister {
  return {
    name,
    number,
    source: REGISTER[name],
    dests: [REGISTER[name]],
    read: (x) => x.b,
    write: (x, value) => (x.moreResults[0] = value & writable),
  };
}

function readOnly(name: string, number: number, read: (x: Operation) => number): ControlRegister {
  return { name, number, source: NO_REGISTER, dests: [], read, write: () => undefined };
}

const fcsr: ControlRegister = {
  ...stored('frm', 0x003),
  name: 'fcsr',
  dests: [REGISTER.frm, REGISTER.fflags],
  read: (x) => (x.b << 5) | x.accruedFlags,
  write(x, value) {
    x.moreResults[0] = (value >> 5) & 7;
    x.moreResults[1] = value & 0x1f;
  },
};

/** No run is long enough to reach the counters' high halves. `time` counts microseconds, one an instruction. */
export const CONTROL_REGISTERS: readonly ControlRegister[] = [
  stored('ustatus', 0x000, 0x11),
  { ...stored('fflags', 0x001, 0x1f), source: NO_REGISTER, read: (x) => x.accruedFlags },
  stored('frm', 0x002, 7),
  fcsr,
  stored('uie', 0x004),
  stored('utvec', 0x005),
  { ...stored('uscratch', 0x040), high: REGISTER.uscratchHigh },
  stored('uepc', 0x041),
  stored('ucause', 0x042),
  stored('utval', 0x043),
  stored('uip', 0x044),
  stored('mstatus', 0x300),
  stored('mie', 0x304),
  stored('mtvec', 0x305),
  { ...stored('mscratch', 0x340), high: REGISTER.mscratchHigh },
  stored('mepc', 0x341),
  stored('mcause', 0x342),
  stored('mtval', 0x343),
  stored('mip', 0x344),
  readOnly('cycle', 0xc00, (x) => x.cycle),
  readOnly('time', 0xc01, (x) => x.retired),
  readOnly('instret', 0xc02, (x) => x.retired),
  readOnly('cycleh', 0xc80, () => 0),
  readOnly('timeh', 0xc81, () => 0),
  readOnly('instreth', 0xc82, () => 0),
  readOnly('mhartid', 0xf14, () => 0),
];

const BY_NUMBER = new Map(CONTROL_REGISTERS.map((register) => [register.number, register]));
export const controlRegister = (number: number): ControlRegister | undefined => BY_NUMBER.get(number);
