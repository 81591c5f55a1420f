import {
  bitsOf,
  FORWARD_A,
  MEM_ADDR,
  MEM_DATA,
  MEM_WRITE,
  PC_WB,
  REG_ADDR,
  REG_DATA,
  REG_WRITE,
  STALL,
} from '../../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import { GIVEN, type Rows, UNSURE } from '../log/rows.ts';

/** An address as a log writes it: the reference's, less `offset`, shifted right by `shift`. */
export interface Addressing {
  readonly offset: number;
  readonly shift: 0 | 2;
}
export const AS_IT_IS: Addressing = { offset: 0, shift: 0 };

/** The ways in which a correct CPU's log may differ from the reference. */
export interface Conventions {
  readonly text: Addressing;
  readonly data: Addressing;
  /** 01 selects EX/MEM and 10 MEM/WB. */
  readonly swappedSelects: boolean;
  /** The stall line is an enable, such as PCWrite. */
  readonly invertedStall: boolean;
}

export type Port = 'register' | 'memory';
export const REGISTER_PORT = [REG_WRITE, REG_ADDR, REG_DATA] as const;
export const MEMORY_PORT = [MEM_WRITE, MEM_ADDR, MEM_DATA] as const;
export const REGISTER_SIGNALS = bitsOf(...REGISTER_PORT);
export const MEMORY_SIGNALS = bitsOf(...MEMORY_PORT);

/** Says whether a row of a log agrees with the reference, signal by signal. */
export class Matcher {
  readonly rows: Rows;
  /** The signals that are compared. */
  readonly signals: number;
  private readonly conventions: Conventions;

  constructor(rows: Rows, signals: number, conventions: Conventions) {
    this.rows = rows;
    this.signals = signals;
    this.conventions = conventions;
  }

  has(signal: number): boolean {
    return (this.signals & (1 << signal)) !== 0;
  }

  gives(row: number, signal: number): boolean {
    return (this.rows.get(row, GIVEN) & this.signals & (1 << signal)) !== 0;
  }

  unsure(row: number, signal: number): boolean {
    return (this.rows.get(row, UNSURE) & this.signals & (1 << signal)) !== 0;
  }

  /** A logged value in the reference's terms. */
  value(row: number, signal: number): number {
    const logged = this.rows.get(row, signal);
    const { text, data, swappedSelects, invertedStall } = this.conventions;
    if (signal <= PC_WB) return ((logged << text.shift) + text.offset) | 0;
    if (signal === MEM_ADDR) return ((logged << data.shift) + data.offset) | 0;
    if (signal >= FORWARD_A) return swappedSelects && (logged === 1 || logged === 2) ? 3 - logged : logged;
    if (signal === REG_ADDR || signal === REG_DATA || signal === MEM_DATA) return logged;
    // An enable may be a mask of bytes.
    return +((logged !== 0) !== (signal === STALL && invertedStall && !this.unsure(row, signal)));
  }

  /** Whether the log can show that a port is idle. A bare data column has a value in every cycle. */
  showsIdle(port: Port): boolean {
    return port === 'register' ? this.has(REG_ADDR) : this.has(MEM_WRITE);
  }

  /** An unknown enable writes nothing, as in Verilog's `if`, and nor does a write to register 0. */
  writes(row: number, port: Port): boolean {
    const [enable, address, data] = port === 'register' ? REGISTER_PORT : MEMORY_PORT;
    if (this.has(enable) && (this.rows.get(row, enable) === 0 || !this.gives(row, enable))) return false;
    if (port === 'memory') return this.has(enable) || this.gives(row, address) || this.gives(row, data);
    if (!this.has(address)) return this.has(enable) || this.gives(row, data);
    return this.rows.get(row, address) !== 0
      ? this.gives(row, address)
      : this.has(enable) && this.unsure(row, address);
  }

  differs(row: number, signal: number, expected: number): boolean {
    return this.gives(row, signal) && (this.unsure(row, signal) || this.value(row, signal) !== expected);
  }

  /** The first signal in which a row's write differs from the tap's, or -1. */
  differenceIn(row: number, port: Port, { values, storeSize }: SignalTap): number {
    if (port === 'register') {
      if (this.differs(row, REG_ADDR, values[REG_ADDR])) return REG_ADDR;
      return this.differs(row, REG_DATA, values[REG_DATA]) ? REG_DATA : -1;
    }
    const [address, data] = [values[MEM_ADDR], values[MEM_DATA]];
    if (this.differs(row, MEM_ADDR, address) && this.differs(row, MEM_ADDR, address & ~3)) return MEM_ADDR;
    if (!this.differs(row, MEM_DATA, data)) return -1;
    // A byte or a half may be logged as the whole register, or in its lane of the word.
    const [logged, mask] = [this.rows.get(row, MEM_DATA), -1 >>> (32 - 8 * storeSize)];
    const inPart = (logged & mask) === data || ((logged >>> (8 * (address & 3))) & mask) === data;
    return inPart && storeSize < 4 && !this.unsure(row, MEM_DATA) ? -1 : MEM_DATA;
  }
}
