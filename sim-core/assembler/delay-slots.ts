import type { Uses } from '../isa/instruction.ts';
import type { Assembly } from './assembly.ts';
import { formOf } from './encode.ts';
import { emit, type Selected } from './instructions.ts';
import type { Step } from './pseudo/form.ts';
import { AT, NOP } from './pseudo/mips-constants.ts';

const TRANSFERS = ['branch', 'jump', 'jump-register'];
const isTransfer = (step: Step): boolean => TRANSFERS.includes(formOf('mips32', step)?.spec.kind ?? '');
const isNop = ({ steps }: Selected): boolean =>
  steps.length === 1 && NOP.every((part, i) => part === steps[0][i]);

const OPPOSITES = ['beq', 'bne', 'blez', 'bgtz', 'bltz', 'bgez', 'bc1t', 'bc1f'];

/**
 * Keeps the meaning of MIPS code that says who fills its delay slots. A compiler's branch is held back until its
 * slot has been read, and the pair is laid out again if the machine has no slot or the slot is not one word.
 */
export class DelaySlots {
  private readonly assembly: Assembly;
  private held: Selected | undefined;
  private afterTransfer = false;
  private warned = false;

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  add(statement: Selected): void {
    const { assembly, held } = this;
    const { mode, machine } = assembly;
    const last = statement.steps[statement.steps.length - 1];
    if (held) return this.pair(held, statement);
    if (!mode.slots) return emit(assembly, statement);

    const transfers = isTransfer(last);
    if (mode.slots === 'reorder')
      return emit(
        assembly,
        transfers && machine.delaySlot ? { ...statement, steps: [...statement.steps, NOP] } : statement,
      );
    if (this.afterTransfer && !machine.delaySlot && !isNop(statement)) this.warn(statement, 'slots-ignored');
    this.afterTransfer = transfers && !mode.compiled;
    if (transfers && mode.compiled) this.held = statement;
    else emit(assembly, statement);
  }

  /** Ends the wait for a slot, because a label, a directive or the end of the file has come instead. */
  flush(): void {
    const { held, assembly } = this;
    this.held = undefined;
    if (held) assembly.report.attempt(() => emit(assembly, held));
  }

  private warn({ head }: Selected, code: 'slots-ignored' | 'slots-rewritten'): void {
    if (!this.warned) this.assembly.report.warn(head, { code });
    this.warned = true;
  }

  private pair(transfer: Selected, slot: Selected): void {
    const { assembly } = this;
    const { delaySlot } = assembly.machine;
    this.held = undefined;
    const put = (from: Selected, ...steps: Step[]): void =>
      emit(assembly, { ...from, origin: { ...from.origin, whole: false }, steps });
    if (isNop(slot) || (delaySlot && slot.steps.length === 1)) {
      emit(assembly, transfer);
      return emit(assembly, slot);
    }
    if (!delaySlot) this.warn(slot, 'slots-rewritten');

    const filler = delaySlot ? [NOP] : [];
    const step = transfer.steps[transfer.steps.length - 1];
    const [name, ...values] = step;
    const target = values[values.length - 1];
    const opposite = OPPOSITES[OPPOSITES.indexOf(name) ^ 1];
    put(transfer, ...transfer.steps.slice(0, -1));
    if (!this.disturbs(slot, step)) {
      emit(assembly, slot);
      emit(assembly, { ...transfer, steps: [step, ...filler] });
    } else if (opposite) {
      // The test must see the old registers, so each way gets its own copy of the slot.
      const untaken = assembly.sections.address + 4 * (2 + 2 * filler.length + slot.steps.length);
      put(transfer, [opposite, ...values.slice(0, -1), untaken], ...filler);
      emit(assembly, slot);
      put(transfer, ['j', target], ...filler);
      emit(assembly, slot);
    } else {
      // `$k1` belongs to no compiled code, and the slot's own expansion may use `$at`.
      const saved = slot.steps.length > 1 ? 27 : AT;
      put(transfer, ['addu', saved, 0, target]);
      emit(assembly, slot);
      put(transfer, [name, ...values.slice(0, -1), saved], ...filler);
    }
  }

  /** Whether the slot may write something that the transfer reads. */
  private disturbs({ steps }: Selected, transfer: Step): boolean {
    const read = this.uses(transfer);
    const sources = [read?.a, read?.b, ...(read?.more ?? [])].filter((register) => register);
    return steps.some((step) => {
      const written = this.uses(step);
      return [written?.dest, ...(written?.moreDests ?? [])].some((register) => sources.includes(register));
    });
  }

  private uses(step: Step): Uses | undefined {
    const form = formOf('mips32', step);
    return form?.spec.uses(
      form.fields.reduce((word, field, i) => {
        const value = step[i + 1];
        return typeof value === 'number' ? word | field.put(value) : word;
      }, form.spec.match),
    );
  }
}
