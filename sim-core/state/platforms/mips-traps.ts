import { REGISTER } from '../../isa/register-ids.ts';
import { EXCEPTION_LEVEL } from '../../isa/mips/system.ts';
import type { FaultKind } from '../../records/result.ts';
import type { Code } from '../code.ts';
import type { RegisterView } from '../in-flight.ts';
import { lineBit } from '../interrupt-lines.ts';
import type { Entry, Trap } from './platform.ts';

const HANDLER = 0x80000180 | 0;
const IN_DELAY_SLOT = 1 << 31;
/** Line 1's bit in Status's mask and in Cause's pending bits. */
const FIRST_LINE = 10;
const SET_ON_ENTRY = IN_DELAY_SLOT | 0xff7c;

const INTERRUPT_ENABLE = 1;
/** MARS's: user mode, interrupts enabled, none masked. */
export const INITIAL_STATUS = 0xff11;

const EXCEPTION_CODES: Partial<Record<FaultKind, number>> = {
  interrupt: 0,
  'load-page': 2,
  'store-page': 3,
  'fetch-misaligned': 4,
  'fetch-address': 4,
  'load-misaligned': 4,
  'load-address': 4,
  'store-misaligned': 5,
  'store-address': 5,
  service: 8,
  breakpoint: 9,
  'undefined-instruction': 10,
  overflow: 12,
  trap: 13,
};

export const mipsTraps = {
  hasClassicHandler: (code: Code): boolean => code.holds(HANDLER),

  unmasked(lines: number, registers: RegisterView): number {
    const status = registers.read(REGISTER.Status);
    return (status & (INTERRUPT_ENABLE | EXCEPTION_LEVEL)) === INTERRUPT_ENABLE
      ? lines & (status >> FIRST_LINE)
      : 0;
  },

  enter({ kind, pc, inSlot, address, line }: Trap, registers: RegisterView, code: Code): Entry | undefined {
    const exceptionCode = EXCEPTION_CODES[kind];
    if (exceptionCode === undefined || !code.holds(HANDLER)) return undefined;
    // A fault in a delay slot returns to the transfer, so that both run again.
    const epc = inSlot ? (pc - 4) | 0 : pc;
    const pending = kind === 'interrupt' ? lineBit(line) << FIRST_LINE : 0;
    const cause =
      (registers.read(REGISTER.Cause) & ~SET_ON_ENTRY) |
      (inSlot ? IN_DELAY_SLOT : 0) |
      pending |
      (exceptionCode << 2);
    registers.write(REGISTER.EPC, epc);
    registers.write(REGISTER.Cause, cause);
    registers.write(REGISTER.Status, registers.read(REGISTER.Status) | EXCEPTION_LEVEL);
    if (address !== undefined) registers.write(REGISTER.BadVAddr, address);
    return { handler: HANDLER, epc, cause };
  },
};
