import type { FaultKind } from '../records/result.ts';
import type { Core } from './core.ts';
import { BUBBLE, type Decoded } from './decoded.ts';
import type { InFlight, RegisterView } from './in-flight.ts';
import { highestLine, lineBit } from './interrupt-lines.ts';
import type { Trap } from './platforms/platform.ts';

const ADDRESS_FAULT = /^(load|store)-|^memory-limit/;

/** How a core takes a fault or an interrupt. A machine decides when; all the state is the core's. */
export class Traps {
  private readonly core: Core;

  constructor(core: Core) {
    this.core = core;
  }

  /** The line that may interrupt the instruction at `pc` now, or 0. */
  interruptFor(pc: number, registers: RegisterView): number {
    const { requested, lines, platform } = this.core;
    // A store in this very cycle may have withdrawn a device's request.
    return highestLine(platform.unmasked(requested & (lines.pending | platform.armed), pc, registers));
  }

  /**
   * Takes the fault of `x` in `stage`, while `older` instructions have still to retire.
   * Returns the handler to fetch from, or undefined if the run ends when they have.
   */
  takeFault(
    x: InFlight,
    kind: FaultKind,
    stage: number,
    older: number,
    registers: RegisterView,
  ): number | undefined {
    const { address: pc, word } = x.instruction;
    const fetching = kind === 'fetch-address' || kind === 'fetch-misaligned';
    const address = fetching ? pc : ADDRESS_FAULT.test(kind) && x.instruction.isMemory ? x.output : undefined;
    return this.take({ kind, pc, word, inSlot: x.inSlot, address, line: 0 }, x, stage, older, registers);
  }

  /** As `takeFault`, for an interrupt that resumes at `pc`. `x` is that instruction, if it has been fetched. */
  takeInterrupt(
    line: number,
    pc: number,
    x: InFlight | undefined,
    stage: number,
    older: number,
    registers: RegisterView,
  ): number | undefined {
    const { core } = this;
    core.lines.pending &= ~lineBit(line);
    core.requested &= ~lineBit(line) | core.platform.armed;
    const trap: Trap = { kind: 'interrupt', pc, word: 0, inSlot: false, address: undefined, line };
    return this.take(trap, x, stage, older, registers);
  }

  private take(
    trap: Trap,
    x: InFlight | undefined,
    stage: number,
    older: number,
    registers: RegisterView,
  ): number | undefined {
    const { progress, totals, platform, probe, code } = this.core;
    const final = trap.kind === 'service' && progress.failure?.code === 'output-limit';
    const entry = final ? undefined : platform.enter(trap, registers);
    probe?.trapped(trap, x, stage, entry);
    if (!entry) this.blame(trap.kind, code.at(trap.pc), trap.address);
    else if (trap.kind === 'interrupt') totals.interrupts++;
    else totals.exceptions++;
    progress.handler = entry?.handler;
    progress.trapAfter = totals.instructions + older;
    if (older === 0) this.apply();
    return entry?.handler;
  }

  /** Every instruction older than the trap has retired, so the handler is next, or the run stops. */
  apply(): void {
    const { progress } = this.core;
    progress.trapAfter = -1;
    progress.slotOwner = null;
    if (progress.handler !== undefined) {
      progress.pc = progress.handler;
      return;
    }
    this.core.stop = 'exception';
    // A bad fetch has no line of its own: the transfer that led there, which has now retired, is to blame.
    if (progress.fault?.kind.startsWith('fetch-'))
      this.blame(progress.fault.kind, progress.lastTransfer, progress.fault.address);
  }

  /** Records the fault that the run will stop with. */
  blame(kind: FaultKind, instruction: Decoded, address: number | undefined): void {
    const { progress, code } = this.core;
    progress.fault = {
      kind,
      instruction: instruction === BUBBLE ? undefined : code.info(instruction),
      address: address === undefined ? undefined : address >>> 0,
      failure: kind === 'service' ? progress.failure : undefined,
    };
  }
}
