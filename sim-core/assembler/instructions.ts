import type { Field } from '../isa/field.ts';
import type { Assembly } from './assembly.ts';
import { type SourceSpan, refuse } from './diagnostics/diagnostic.ts';
import { encode, formOf } from './encode.ts';
import type { Mnemonic } from './mnemonics.ts';
import type { Origin } from '../records/program.ts';
import type { Site, Step } from './pseudo/form.ts';
import { isSignExtended } from './pseudo/riscv.ts';
import { refuseOperands, select, unknownInstruction } from './select.ts';
import type { Cursor } from './syntax/expression.ts';
import { type Operand, readOperands } from './syntax/operands.ts';
import type { Token } from './syntax/tokens.ts';

/** A statement whose table rows have been chosen. */
export interface Selected {
  readonly head: Token;
  readonly operands: readonly Operand[];
  readonly origin: Origin;
  readonly steps: readonly Step[];
}

export function readInstruction(
  assembly: Assembly,
  cursor: Cursor,
  mnemonic: Mnemonic,
  origin: Origin,
): Selected {
  const { isa, layout, sections, machine, mode, symbols } = assembly;
  const [head] = cursor.tokens;
  if (!assembly.inText) refuse(head, { code: 'instruction-in-data', name: head.text });
  assembly.align(4, head);
  const operands = readOperands(cursor, isa);
  const site: Site = {
    isa,
    operands,
    address: sections.address,
    delaySlot: machine.delaySlot,
    compact: layout.text < 0x8000 && layout.data < 0x8000,
    compiled: mode.compiled,
  };
  const steps = select(head, mnemonic, site);
  if (head.text.toLowerCase() === 'li' && isSignExtended(site))
    assembly.report.warn(operands[1].place, { code: 'sign-extended', text: operands[1].first.text });
  // In `addi t0, t1, t2` the last word is a register in the wrong place, unless it is known as a symbol.
  const last = operands[2];
  if (steps.length === 1 && last?.gpr !== undefined && last.word && typeof steps[0][3] === 'function') {
    const takesNumber = formOf(isa, steps[0])?.pattern === 'rrv';
    if (takesNumber && !symbols.isDefined(last.word))
      refuseOperands(head, mnemonic, {
        ...site,
        operands: operands.with(2, { ...last, expression: undefined }),
      });
  }
  return { head, operands, origin, steps };
}

export function emit(assembly: Assembly, { head, operands, origin, steps }: Selected): void {
  const { isa, sections } = assembly;
  const waits = operands.some(({ awaited }) => awaited);
  const shown = steps.length > 1 && origin.whole ? { ...origin, whole: false } : origin;
  const blame = ({ type }: Field, value: number): SourceSpan => {
    const culprit =
      type === 'fpr-pair'
        ? operands.find(({ fpr }) => fpr === value)
        : (operands.find(
            ({ gpr, fpr, expression }) =>
              (gpr ?? fpr) === undefined && Number(expression?.()?.value) === value,
          ) ?? operands.findLast(({ expression }) => expression));
    return culprit?.place ?? head;
  };
  for (const step of steps) {
    const form = formOf(isa, step) ?? refuse(head, unknownInstruction(isa, { ...head, text: step[0] }, head));
    const { address } = sections;
    const block = assembly.reserve(4, head, shown);
    if (sections.current === 'text') assembly.firstInstruction ??= address;
    const write = (): void => block.put(address, 4, encode(isa, form, step, address, blame));
    if (waits) assembly.later(write);
    else write();
  }
}
