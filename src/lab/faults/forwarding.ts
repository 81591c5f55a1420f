import { type Cell, NO_CELL } from '../../../sim-core/isa/cells.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import { ForwardingUnit } from '../../../sim-core/timing/in-order/forwarding-unit.ts';
import type { Slot } from '../../../sim-core/timing/in-order/slot.ts';
import type { Bug } from './bugs.ts';
import type { SymptomListener } from './symptom.ts';

export type Operand = 'a' | 'b';
export const OPERANDS: readonly Operand[] = ['a', 'b'];

export const sourceOf = (instruction: Decoded, operand: Operand): Cell =>
  operand === 'a' ? instruction.srcA : instruction.srcB;

/** The tables give register 0 for "none" too, so these ask the instruction's shape. */
export const readsZero = (instruction: Decoded, operand: Operand): boolean =>
  sourceOf(instruction, operand) === NO_CELL && instruction.spec.uses(instruction.word)[operand] === NO_CELL;
export const writesZero = ({ dest, spec, word }: Decoded): boolean =>
  dest === NO_CELL && spec.uses(word).dest === NO_CELL;

const isStore = ({ isMemory, isLoad }: Decoded): boolean => isMemory && !isLoad;

/** What the ALU left in the pipeline register: for a load or a store its address, for a branch a difference. */
function aluOutput(x: Slot): number {
  const { isMemory, isBranch } = x.instruction;
  return isMemory ? x.output : isBranch ? (x.a - x.b) | 0 : x.result;
}

/** The forwarding unit with one bug. */
export class FaultyForwarding extends ForwardingUnit {
  private readonly bug: Bug;
  private readonly isa: IsaName;
  private readonly tell: SymptomListener;
  private readonly hasExMem: boolean;
  private readonly hasMemWb: boolean;

  constructor(machine: Machine, isa: IsaName, bug: Bug, tell: SymptomListener) {
    super(machine);
    this.bug = bug;
    this.isa = isa;
    this.tell = tell;
    this.hasExMem = machine.forwarding === 'full' || machine.forwarding === 'ex-mem';
    this.hasMemWb = machine.forwarding === 'full' || machine.forwarding === 'mem-wb';
  }

  override intoExecute(idEx: Slot, exMem: Slot, memWb: Slot): void {
    const { probe } = this;
    const { a, b } = idEx;
    this.probe = null;
    super.intoExecute(idEx, exMem, memWb);
    this.probe = probe;
    idEx.a = this.select(idEx, 'a', a, idEx.a, exMem, memWb);
    idEx.b = this.select(idEx, 'b', b, idEx.b, exMem, memWb);
  }

  /** One multiplexer. `read` came from the register file, and a sound unit would give `wanted`. */
  private select(
    idEx: Slot,
    operand: Operand,
    read: number,
    wanted: number,
    exMem: Slot,
    memWb: Slot,
  ): number {
    const { bug } = this;
    const victim = idEx.instruction;
    const cell = sourceOf(victim, operand);
    const young = this.hasExMem && this.matches(exMem, 'EX/MEM', victim, operand);
    const old = this.hasMemWb && this.matches(memWb, 'MEM/WB', victim, operand);
    const source = young && !(old && bug.code === 'priority') ? exMem : old ? memWb : undefined;
    let got = read;
    if (source) {
      this.probe?.forwarded(source, idEx, source === exMem ? 'EX/MEM' : 'MEM/WB', 'EX', operand, cell);
      const { isLoad } = source.instruction;
      if (isLoad && (source === exMem || bug.code === 'load-address-forwarded')) got = source.output;
      else if (source.instruction.writes(cell)) got = source.resultFor(cell);
      else got = isLoad ? source.result : aluOutput(source);
    }
    if (bug.code === 'store-data' && operand === 'b' && isStore(victim)) got = read;
    // With no stall, what a load owes its reader is already wrong in a sound unit; the stall logic tells of that.
    if (got !== wanted && !(exMem.instruction.isLoad && exMem.instruction.writes(cell))) {
      const producer = [exMem, memWb].find(({ instruction }) => instruction.writes(cell));
      const other = (bug.code === 'no-write-check' ? source : (producer ?? source)) ?? exMem;
      this.tell({ victim, other: other.instruction, operand: { cell, got, wanted } });
    }
    return got;
  }

  private matches(producer: Slot, from: 'EX/MEM' | 'MEM/WB', consumer: Decoded, operand: Operand): boolean {
    const { bug } = this;
    const { instruction } = producer;
    const cell = sourceOf(consumer, operand);
    if (!instruction.writes(cell)) {
      if (bug.code === 'zero-forwarded') return readsZero(consumer, operand) && writesZero(instruction);
      if (bug.code !== 'no-write-check' || !(isStore(instruction) || instruction.isBranch)) return false;
      return cell !== NO_CELL && cell === ((instruction.word >>> (this.isa === 'mips32' ? 16 : 7)) & 31);
    }
    if (bug.code === 'no-load-use-stall' && bug.gets === 'old' && from === 'EX/MEM')
      return !instruction.isLoad;
    if (bug.code !== 'missing-bypass') return true;
    return (bug.from !== from && bug.from !== 'both') || (bug.operand !== operand && bug.operand !== 'both');
  }
}
