// How a core takes a fault or an interrupt. A timing model decides when; all the state is the core's.
import type { FaultKind } from '../../records/result.ts';
import type { Core } from './core.ts';
import type { InFlight, RegisterView } from '../in-flight.ts';
import { highestLine, lineBit } from '../interrupt-lines.ts';
import type { Trap } from '../platforms/platform.ts';

const ADDRESS_FAULT = /^(load|store)-|^memory-limit/;

/** The line that may interrupt the instruction at `pc` now, or 0. */
export function interruptFor(core: Core, pc: number, registers: RegisterView = core): number {
  const { requested, lines, platform } = core;
  if (requested === 0) return 0;
  // A store in this very cycle may have withdrawn a device's request.
  return highestLine(platform.unmasked(requested & (lines.pending | platform.armed), pc, registers));
}

export function faultOf(x: InFlight, kind: FaultKind): Trap {
  const { address: pc, word, isMemory } = x.instruction;
  const fetching = kind === 'fetch-address' || kind === 'fetch-misaligned';
  const address = fetching ? pc : ADDRESS_FAULT.test(kind) && isMemory ? x.output : undefined;
  return { kind, pc, word, inSlot: x.inSlot, address, line: 0 };
}

/** An interrupt that resumes at `pc`. */
export const interruptOf = (line: number, pc: number): Trap => ({
  kind: 'interrupt',
  pc,
  word: 0,
  inSlot: false,
  address: undefined,
  line,
});

/**
 * Takes a trap in `stage`, in place of `x` if that has been fetched, while `older` instructions have still to retire.
 * Returns the handler to fetch from, or undefined if the run ends when they have.
 */
export function takeTrap(
  core: Core,
  trap: Trap,
  x: InFlight | undefined,
  stage: number,
  older = 0,
  registers: RegisterView = core,
): number | undefined {
  const { progress, totals, platform, probe, code } = core;
  if (trap.kind === 'interrupt') {
    core.lines.pending &= ~lineBit(trap.line);
    core.requested &= ~lineBit(trap.line) | platform.armed;
  }
  const final = trap.kind === 'service' && progress.failure?.code === 'output-limit';
  const entry = final ? undefined : platform.enter(trap, registers);
  probe?.trapped(trap, x, stage, entry);
  if (!entry) core.blame(trap.kind, code.at(trap.pc), trap.address);
  else if (trap.kind === 'interrupt') totals.interrupts++;
  else totals.exceptions++;
  progress.handler = entry?.handler;
  progress.trapAfter = totals.instructions + older;
  if (older === 0) core.enterHandler();
  return entry?.handler;
}
