import { FLOAT_BASE, NO_REGISTER } from '../isa/register-ids.ts';
import { ROLES } from '../machines/description.ts';
import {
  bitsNamed,
  bitsOf,
  CONTROLS,
  FLUSH,
  FORWARD_A,
  FORWARD_B,
  MEM_ADDR,
  MEM_DATA,
  MEM_WRITE,
  PC_IF,
  REG_ADDR,
  REG_DATA,
  REG_WRITE,
  SIGNALS,
  STALL,
} from '../machines/signals.ts';
import type { Operand } from '../records/record.ts';
import type { CoreProbe } from '../state/core/core.ts';
import type { InFlight } from '../state/in-flight.ts';
import type { ForwardingProbe } from '../timing/in-order/multiplexers.ts';
import { Pipeline } from '../timing/in-order/pipeline.ts';
import type { RedirectProbe } from '../timing/in-order/redirects.ts';
import { oldestFrom, type Slot } from '../timing/in-order/slot.ts';
import type { Multiplexer } from '../timing/in-order/units.ts';
import type { Processor } from '../timing/processor.ts';
import { Unpipelined } from '../timing/unpipelined/unpipelined.ts';

const ENABLES = bitsOf(REG_WRITE, MEM_WRITE);
const REGISTER_PORT = bitsOf(REG_ADDR, REG_DATA);
const MEMORY_PORT = bitsOf(MEM_ADDR, MEM_DATA);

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
  private readonly pipeline: Pipeline | undefined;
  /** For each PC signal, the first stage with that role, or -1. */
  private readonly stages: readonly number[];
  private readonly hasControls: boolean;
  private redirected = false;

  constructor(processor: Processor) {
    const { stages, signals } = processor.core.fixtures.description;
    this.processor = processor;
    this.stages = ROLES.map((role) => stages.findIndex((stage) => stage.role === role));
    this.hasControls = (bitsNamed(signals) & CONTROLS) !== 0;
    processor.core.probe = this;
    this.pipeline = processor instanceof Pipeline ? processor : undefined;
    if (this.pipeline && this.hasControls)
      this.pipeline.multiplexers.probe = this.pipeline.redirects.probe = this;
  }

  /** Runs one more cycle, unless the run has stopped. */
  step(): boolean {
    const { processor, pipeline } = this;
    if (processor.core.stop !== null) return false;
    this.values.fill(0);
    this.driven = ENABLES;
    if (pipeline) {
      this.stepPipeline(pipeline);
    } else {
      processor.run(processor.core.cycle + 1);
      if (processor instanceof Unpipelined) this.show(PC_IF, processor.current);
      this.significant = this.driven;
    }
    return true;
  }

  private stepPipeline(machine: Pipeline): void {
    const { slots, core, commitStage, description } = machine;
    const { stages } = this;
    for (let signal = 0; signal < stages.length; signal++)
      if (stages[signal] >= 0) this.show(signal, slots[stages[signal]]);
    this.redirected = false;
    machine.evaluate();
    const running = core.stop === null;
    if ((running || commitStage === description.write) && slots[commitStage].fault === null)
      this.store(slots[commitStage]);
    this.significant = this.driven;
    if (this.hasControls) this.showControls(machine, running);
    if (running) machine.clock();
  }

  private showControls({ stall, slots, description: { execute } }: Pipeline, running: boolean): void {
    this.values[STALL] = +(stall !== 0);
    this.driven |= CONTROLS;
    if (!running) return;
    const { instruction, live } = slots[execute];
    if (!this.redirected) this.significant |= 1 << STALL;
    // Many designs insert a stall's bubble with their flush line, and raise it with nothing left to squash.
    if (this.values[FLUSH] !== 0 || !(this.redirected || stall !== 0)) this.significant |= 1 << FLUSH;
    if (live && !(instruction.isTransfer && instruction.resolvesIn < execute)) {
      if (instruction.srcA !== NO_REGISTER) this.significant |= 1 << FORWARD_A;
      if (instruction.srcB !== NO_REGISTER) this.significant |= 1 << FORWARD_B;
    }
  }

  private show(signal: number, x: InFlight): void {
    if (!x.live) return;
    this.values[signal] = x.instruction.address;
    this.driven |= 1 << signal;
  }

  private store(x: InFlight): void {
    const { isStore, spec, address } = x.instruction;
    if (!isStore) return;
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
    if (dest === NO_REGISTER || dest >= FLOAT_BASE) return;
    this.writer = address;
    this.values[REG_WRITE] = 1;
    this.values[REG_ADDR] = dest;
    this.values[REG_DATA] = x.result;
    this.driven |= REGISTER_PORT;
  }

  forwarded(from: number, at: Multiplexer, _consumer: Slot, operand: Operand): void {
    if (at === 'execute' && operand !== 'more')
      this.values[operand === 'a' ? FORWARD_A : FORWARD_B] =
        from === this.pipeline?.description.write ? 0b01 : 0b10;
  }

  flushedByTransfer(from: number): void {
    this.redirected = true;
    if (this.pipeline && oldestFrom(this.pipeline.slots, from) >= 0) this.values[FLUSH] = 1;
  }

  flushedByException(from: number): void {
    this.flushedByTransfer(from);
  }

  // The signals do not show these.
  wrote(): void {}
  raised(): void {}
  trapped(): void {}
}
