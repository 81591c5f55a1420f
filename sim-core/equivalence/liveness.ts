import { type RegisterId, REGISTER, isUpperHalf } from '../isa/register-ids.ts';
import type { IsaName } from '../isa/instruction.ts';
import type { Decoded } from '../state/decoded.ts';
import { CONVENTIONS } from '../state/services/conventions.ts';

/**
 * Registers that instructions change in passing, and that this code never asks for. The architecture leaves HI and LO
 * unpredictable after `mul`, and the floating-point flags only record exceptions.
 */
function incidentalRegisters(code: readonly Decoded[]): RegisterId[] {
  const usesHiLo = code.some(
    ({ spec, sources, dests }) =>
      spec.name !== 'mul' &&
      [...sources, ...dests].some((register) => register === REGISTER.hi || register === REGISTER.lo),
  );
  return [
    ...(usesHiLo ? [] : [REGISTER.hi, REGISTER.lo]),
    ...(code.some(({ isSystem }) => isSystem) ? [] : [REGISTER.fflags]),
  ];
}

/** `registers`, the other half of each double that `writers` put in one, and what `code` changes only in passing. */
export function ignoredRegisters(
  registers: readonly RegisterId[],
  code: readonly Decoded[],
  writers = code,
): RegisterId[] {
  const halves = writers.flatMap(({ dests }) =>
    dests.filter((register) => isUpperHalf(register, dests) && registers.includes(dests[0])),
  );
  return [...registers, ...halves, ...incidentalRegisters(code)];
}

/**
 * Whether a register's value on reaching `code[from]` may be read, or may last to the end of the program where
 * `deadAtEnd` does not excuse it.
 */
export function isLive(
  isa: IsaName,
  code: readonly Decoded[],
  from: number,
  register: RegisterId,
  deadAtEnd: boolean,
): boolean {
  const { argument, floatArgument } = CONVENTIONS[isa];
  const services = [argument, argument + 1, argument + 2, ...floatArgument];
  const indexAt = (address: number): number => code.findIndex((one) => one.address === address);
  const reached = new Set([from]);
  for (const i of reached) {
    const one: Decoded | undefined = code[i];
    if (!one) {
      if (!deadAtEnd) return true;
      continue;
    }
    const slot = one.hasSlot ? code.slice(i + 1, i + 2) : [];
    const isRead = ({ sources, isService, isSystem }: Decoded): boolean =>
      sources.includes(register) ||
      (isService && services.includes(register)) ||
      (isSystem && register === REGISTER.fflags);
    const event = [one, ...slot].find(
      (step) => isRead(step) || (step.writes(register) && !step.spec.conditional),
    );
    if (event && isRead(event)) return true;
    if (event) continue;
    const { kind } = one.spec;
    // A service may end the program, and a jump through a register may go anywhere.
    if (one.isService || kind === 'jump-register' || kind === 'return') reached.add(-1);
    if (kind === 'jump-register' || kind === 'return') code.forEach((_, to) => reached.add(to));
    else if (one.isTransfer) reached.add(indexAt(one.target));
    if (kind === 'jump' && one.target === one.address) reached.add(-1);
    if (!one.isTransfer || one.isBranch) reached.add(indexAt((slot.at(0) ?? one).next));
  }
  return false;
}
