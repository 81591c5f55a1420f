import { endOfText, type Program } from '../../records/program.ts';
import { type RegisterId, REGISTER } from '../../isa/register-ids.ts';
import type { DataPort, Execute, Instruction } from '../../isa/instruction.ts';
import type { DeviceState } from '../../records/state.ts';
import type { TextWiring } from '../code.ts';
import type { RegisterView } from '../in-flight.ts';
import { highestLine, lineBit, linesIn } from '../interrupt-lines.ts';
import type { ServiceOutcome, Services } from '../services/service.ts';
import type { Entry, Platform, PlatformKind, PlatformParts, Trap } from './platform.ts';

const HALT = [10, 50];
const ENABLE = 1;
const SMALLEST_ROM = 4096;
const DONE: ServiceOutcome = { kind: 'done' };

/** The controller has one enable bit and one saved PC on show, whichever register a program calls them. */
const controlRegisters = ({ isa }: Program): { status: RegisterId; epc: RegisterId } =>
  isa === 'mips32'
    ? { status: REGISTER.Status, epc: REGISTER.EPC }
    : { status: REGISTER.ustatus, epc: REGISTER.uepc };
const ALIASES = new Map([
  [REGISTER.uie, REGISTER.ustatus],
  [REGISTER.mstatus, REGISTER.ustatus],
  [REGISTER.mie, REGISTER.ustatus],
  [REGISTER.mepc, REGISTER.uepc],
]);
const alias = (register: RegisterId): RegisterId => ALIASES.get(register) ?? register;

class Display implements Services {
  readonly output = '';
  shown = 0;

  call(number: number, argument: number): ServiceOutcome {
    if (HALT.includes(number)) return { kind: 'exit', code: 0 };
    this.shown = argument;
    return DONE;
  }

  copyFrom(other: this): void {
    this.shown = other.shown;
  }
}

class Lab implements Platform {
  readonly services = new Display();
  readonly port: DataPort;
  readonly armed = 0;
  private readonly parts: PlatformParts;
  private readonly control: { status: RegisterId; epc: RegisterId };

  constructor(parts: PlatformParts) {
    this.parts = parts;
    this.port = parts.memory;
    this.control = controlRegisters(parts.program);
  }

  admit(): null {
    return null;
  }

  unmasked(lines: number, _pc: number, registers: RegisterView): number {
    const serving = highestLine(registers.read(REGISTER.inService));
    if (!(registers.read(this.control.status) & ENABLE) || (serving > 0 && !this.parts.machine.nesting))
      return 0;
    return lines & (-1 << serving);
  }

  enter({ kind, pc, line }: Trap, registers: RegisterView): Entry | undefined {
    if (kind !== 'interrupt') return undefined;
    const { machine, program, code } = this.parts;
    const handler =
      [machine.vector1, machine.vector2, machine.vector3][line - 1] ||
      program.symbols.get(`interrupt${line}`);
    if (handler === undefined || !code.holds(handler)) return undefined;
    const { status, epc } = this.control;
    registers.write(REGISTER.outermostPc, registers.read(REGISTER.outerPc));
    registers.write(REGISTER.outerPc, registers.read(epc));
    registers.write(epc, pc);
    registers.write(REGISTER.inService, registers.read(REGISTER.inService) | lineBit(line));
    registers.write(status, registers.read(status) & ~ENABLE);
    return { handler: handler | 0, epc: pc, cause: undefined };
  }

  state(pending: readonly number[]): DeviceState {
    const inService = linesIn(this.parts.host.registers[REGISTER.inService]);
    return { platform: 'lab', display: this.services.shown >>> 0, pending, inService };
  }

  copyFrom(other: this): void {
    this.services.copyFrom(other.services);
  }
}

/** Ends the level in service, brings back the saved PC of the one that it interrupted, and enables interrupts. */
const leaveLevel: Execute = (x) => {
  const inService = x.more[0];
  x.result = x.b | ENABLE;
  x.moreResults[0] = inService && inService & ~lineBit(highestLine(inService));
  x.moreResults[1] = x.more[1];
  x.moreResults[2] = x.more[2];
  return x.a;
};

/**
 * The ROM sees only the address bits that it needs, as in a Logisim circuit. So an image runs as it is even if
 * it was assembled for another base, such as MARS's compact 0x3000.
 */
function wiring(program: Program): TextWiring {
  const end = program.text.reduce((most, segment) => Math.max(most, endOfText(segment)), 0);
  const { status, epc } = controlRegisters(program);
  function adapt(instruction: Instruction): Instruction {
    const { spec, srcB, moreDests } = instruction;
    if (spec.kind === 'system') return { ...instruction, srcB: alias(srcB), moreDests: moreDests.map(alias) };
    if (spec.kind !== 'return') return instruction;
    return {
      ...instruction,
      spec: { ...spec, execute: leaveLevel },
      srcA: epc,
      srcB: status,
      moreSources: [REGISTER.inService, REGISTER.outerPc, REGISTER.outermostPc],
      dest: status,
      moreDests: [REGISTER.inService, epc, REGISTER.outerPc],
    };
  }
  return { addressMask: (Math.max(SMALLEST_ROM, 2 ** (32 - Math.clz32(end))) - 1) | 0, adapt };
}

export const lab: PlatformKind = {
  resetBits: 0,
  wiring,
  reset: (registers) => void (registers[REGISTER.Status] = registers[REGISTER.ustatus] = ENABLE),
  create: (parts) => new Lab(parts),
};
