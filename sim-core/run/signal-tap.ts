import { FLOAT_BASE, NO_CELL } from '../isa/cells.ts';
import type { CoreProbe } from '../state/core.ts';
import { EX, IF, WB } from '../state/decoded.ts';
import type { InFlight } from '../state/in-flight.ts';
import type { Processor } from '../timing/processor.ts';
import { FiveStage } from '../timing/in-order/pipeline.ts';
import type { ForwardingProbe } from '../timing/in-order/forwarding-unit.ts';
import type { RedirectProbe } from '../timing/in-order/redirects.ts';
import type { Slot } from '../timing/in-order/slot.ts';
import { TwoStage } from '../timing/unpipelined/two-stage.ts';
import { Unpipelined } from '../timing/unpipelined/unpipelined.ts';
import type { Bypass, Forward } from '../records/record.ts';

/** What a test bench would log. The first five follow the order of the stages. */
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

/** A set of signals, one bit each. */
export const bitsOf = (...signals: number[]): number =>
  signals.reduce((set, signal) => set | (1 << signal), 0);

const ENABLES = bitsOf(REG_WRITE, MEM_WRITE);
const REGISTER_PORT = bitsOf(REG_ADDR, REG_DATA);
const MEMORY_PORT = bitsOf(MEM_ADDR, MEM_DATA);
export const CONTROLS = bitsOf(STALL, FLUSH, FORWARD_A, FORWARD_B);

/**
 * Runs a processor a cycle at a time and shows its signals. Unlike an observer it explains nothing and
 * allocates nothing, so it keeps up with a log of millions of cycles. Of a 64-bit value it shows the low half.
 */
export class SignalTap implements CoreProbe, ForwardingProbe, RedirectProbe {
  readonly processor: Processor;
  /** By signal. Those that are not `driven` are 0. */
  readonly values = new Int32Array(SIGNALS.length);
  /** The signals that have a value in this cycle: a bubble has no PC, and an idle port no address or data. */
  driven = 0;
  /** Those of them on which all correct hardware agrees. A bypass to an unused operand, say, may do anything. */
  significant = 0;
  /** The addresses of the instructions that write a register and memory in this cycle, and the store's size. */
  writer = 0;
  storer = 0;
  storeSize = 0;
  private readonly pipeline: FiveStage | undefined;
  private redirected = false;

  constructor(processor: Processor) {
    this.processor = processor;
    processor.core.probe = this;
    this.pipeline = processor instanceof FiveStage ? processor : undefined;
    if (this.pipeline) this.pipeline.forwarding.probe = this.pipeline.redirects.probe = this;
  }

  /** Runs one more cycle, unless the run has stopped. */
  step(): boolean {
    const { processor, pipeline } = this;
    if (processor.core.stop !== null) return false;
    this.values.fill(0);
    this.driven = ENABLES;
    if (pipeline) this.stepPipeline(pipeline);
    else this.stepSequential(processor);
    return true;
  }

  private stepPipeline(machine: FiveStage): void {
    const { pipe, core } = machine;
    for (let stage = IF; stage <= WB; stage++) this.show(stage, pipe.at(stage));
    this.redirected = false;
    machine.evaluate();
    const running = core.stop === null;
    if (running && pipe.exMem.fault === null) this.store(pipe.exMem);
    this.values[STALL] = +machine.stall;
    this.significant = this.driven;
    this.driven |= CONTROLS;
    if (!running) return;

    const { instruction, live } = pipe.idEx;
    if (!this.redirected) this.significant |= 1 << STALL;
    // Many designs insert a stall's bubble with their flush line, and raise it with nothing left to squash.
    if (this.values[FLUSH] !== 0 || !(this.redirected || machine.stall)) this.significant |= 1 << FLUSH;
    if (live && !(instruction.isTransfer && instruction.resolvesIn < EX)) {
      if (instruction.srcA !== NO_CELL) this.significant |= 1 << FORWARD_A;
      if (instruction.srcB !== NO_CELL) this.significant |= 1 << FORWARD_B;
    }
    machine.clock();
  }

  private stepSequential(processor: Processor): void {
    if (processor instanceof TwoStage) {
      this.show(PC_IF, processor.fetching);
      this.show(PC_EX, processor.executing);
    }
    processor.run(processor.core.cycle + 1);
    if (processor instanceof Unpipelined) this.show(PC_IF, processor.current);
    this.significant = this.driven;
  }

  private show(signal: number, x: InFlight): void {
    if (!x.live) return;
    this.values[signal] = x.instruction.address;
    this.driven |= 1 << signal;
  }

  private store(x: InFlight): void {
    const { isMemory, isLoad, spec, address } = x.instruction;
    if (!isMemory || isLoad) return;
    this.storer = address;
    this.storeSize = Math.min(spec.size, 4);
    this.values[MEM_WRITE] = 1;
    this.values[MEM_ADDR] = x.output;
    this.values[MEM_DATA] = x.b & (-1 >>> (32 - 8 * this.storeSize));
    this.driven |= MEMORY_PORT;
  }

  retired(x: InFlight): void {
    const { dest, address } = x.instruction;
    if (!this.pipeline) this.store(x);
    if (dest === NO_CELL || dest >= FLOAT_BASE) return;
    this.writer = address;
    this.values[REG_WRITE] = 1;
    this.values[REG_ADDR] = dest;
    this.values[REG_DATA] = x.result;
    this.driven |= REGISTER_PORT;
  }

  forwarded(_producer: Slot, _consumer: Slot, from: Bypass, to: Forward['to'], operand: string): void {
    if (to === 'EX' && operand !== 'more')
      this.values[operand === 'a' ? FORWARD_A : FORWARD_B] = from === 'EX/MEM' ? 0b10 : 0b01;
  }

  flushedByTransfer(from: number): void {
    this.redirected = true;
    if (this.pipeline && this.pipeline.pipe.oldestFrom(from) >= IF) this.values[FLUSH] = 1;
  }

  flushedByException(from: number): void {
    this.flushedByTransfer(from);
  }

  // The signals do not show these.
  resolved(): void {}
  wrote(): void {}
  raised(): void {}
  trapped(): void {}
}
