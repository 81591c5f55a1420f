import { REGISTER } from '../../isa/register-ids.ts';
import { MACHINE_ENABLE, USER_ENABLE } from '../../isa/riscv/control-registers.ts';
import type { FaultKind } from '../../records/result.ts';
import type { Code } from '../code.ts';
import type { RegisterView } from '../in-flight.ts';
import type { Entry, Trap } from './platform.ts';

const INTERRUPT = 1 << 31;
const VECTORED = 1;

/** `code` is both the cause of an `ecall` and the number of the external interrupt. */
const MACHINE = {
  enable: MACHINE_ENABLE,
  code: 11,
  status: REGISTER.mstatus,
  ie: REGISTER.mie,
  tvec: REGISTER.mtvec,
  epc: REGISTER.mepc,
  cause: REGISTER.mcause,
  tval: REGISTER.mtval,
};
const USER = {
  enable: USER_ENABLE,
  code: 8,
  status: REGISTER.ustatus,
  ie: REGISTER.uie,
  tvec: REGISTER.utvec,
  epc: REGISTER.uepc,
  cause: REGISTER.ucause,
  tval: REGISTER.utval,
};
type Mode = typeof MACHINE | typeof USER;

const CAUSES: Partial<Record<FaultKind, number>> = {
  'fetch-misaligned': 0,
  'fetch-address': 1,
  'undefined-instruction': 2,
  breakpoint: 3,
  'load-misaligned': 4,
  'load-address': 5,
  'store-misaligned': 6,
  'store-address': 7,
  'load-page': 13,
  'store-page': 15,
};

const enabled = (mode: Mode, registers: RegisterView): boolean =>
  (registers.read(mode.status) & mode.enable.current) !== 0;
const interruptible = (mode: Mode, registers: RegisterView): boolean =>
  enabled(mode, registers) && (registers.read(mode.ie) & (1 << mode.code)) !== 0;

/** A fault goes to `mtvec` if that is set. As in RARS, `utvec` takes one only while `ustatus` enables it. */
function modeFor(kind: FaultKind, registers: RegisterView): Mode | undefined {
  if (kind === 'interrupt') return interruptible(MACHINE, registers) ? MACHINE : USER;
  if (registers.read(REGISTER.mtvec) !== 0) return MACHINE;
  return enabled(USER, registers) ? USER : undefined;
}

function causeOf(kind: FaultKind, mode: Mode): number | undefined {
  if (kind === 'interrupt') return INTERRUPT | mode.code;
  return kind === 'service' ? mode.code : CAUSES[kind];
}

export const riscvTraps = {
  hasClassicHandler(code: Code): boolean {
    for (let i = 0; i < code.size; i++) if (code.byIndex(i).writes(REGISTER.utvec)) return true;
    return false;
  },

  unmasked: (lines: number, registers: RegisterView): number =>
    interruptible(MACHINE, registers) || interruptible(USER, registers) ? lines : 0,

  enter({ kind, pc, word, address, line }: Trap, registers: RegisterView, code: Code): Entry | undefined {
    const mode = modeFor(kind, registers);
    const cause = mode && causeOf(kind, mode);
    if (!mode || cause === undefined) return undefined;
    const vector = registers.read(mode.tvec);
    const handler =
      ((vector & ~3) + (kind === 'interrupt' && (vector & 3) === VECTORED ? 4 * mode.code : 0)) | 0;
    if (!code.holds(handler)) return undefined;

    const { current, saved } = mode.enable;
    const status = registers.read(mode.status);
    registers.write(mode.epc, pc);
    registers.write(mode.cause, cause);
    registers.write(mode.tval, address ?? (kind === 'undefined-instruction' ? word : line));
    registers.write(mode.status, (status & ~(current | saved)) | (status & current ? saved : 0));
    return { handler, epc: pc, cause };
  },
};
