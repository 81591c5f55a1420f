import type { Origin, Program } from '../assembler/program.ts';
import { type Cell, NO_CELL } from '../isa/cells.ts';
import { decode } from '../isa/decode.ts';
import { disassemble } from '../isa/disassemble.ts';
import type { Instruction } from '../isa/instruction.ts';
import { styleOf } from '../isa/registers.ts';
import { INSTRUCTION_SETS } from '../isa/sets.ts';
import { STAGES } from '../records/record.ts';
import type { InstructionInfo } from '../records/result.ts';
import { appliesTo } from '../machines/applicability.ts';
import { BUBBLE, Decoded, inert, NEVER } from './decoded.ts';
import type { Machine } from '../machines/settings.ts';

/** How a platform wires its instruction memory. */
export interface TextWiring {
  /** The address bits that reach it. With fewer than 32, the text appears again at other addresses. */
  readonly addressMask: number;
  /** Gives an instruction the meaning that it has on this platform. */
  adapt(instruction: Instruction): Instruction;
}

interface Word {
  readonly word: number;
  readonly address: number;
  readonly origin: Origin | undefined;
}

const MAX_CACHED = 1 << 20;

/** A program's text, decoded for one machine. It never changes, so every copy of a run shares it. */
export class Code {
  readonly size: number;
  private readonly program: Program;
  private readonly machine: Machine;
  private readonly wiring: TextWiring;
  private readonly words: readonly Word[];
  private readonly indexAt: ReadonlyMap<number, number>;
  private readonly labels: ReadonlyMap<number, string>;
  /** The segment that holds the entry is an array; the rest are decoded when first fetched. */
  private readonly mainBase: number;
  private readonly main: readonly Decoded[];
  private readonly others = new Map<number, Decoded>();
  private readonly infos = new WeakMap<Decoded, InstructionInfo>();

  constructor(program: Program, machine: Machine, wiring: TextWiring) {
    this.program = program;
    this.machine = machine;
    this.wiring = wiring;
    this.words = program.text.flatMap(({ address, words, origins }) =>
      Array.from(words, (word, i) => ({
        word: word | 0,
        address: (address + 4 * i) | 0,
        origin: origins[i],
      })),
    );
    this.size = this.words.length;
    this.indexAt = new Map(this.words.map(({ address }, index) => [address & wiring.addressMask, index]));
    this.labels = new Map([...program.symbols].reverse().map(([name, address]) => [address, name]));
    const main = program.text.find(
      ({ address, words }) => program.entry >= address && program.entry < address + 4 * words.length,
    );
    this.mainBase = (main?.address ?? 0) | 0;
    this.main = Array.from(main?.words ?? [], (_, i) => this.load((this.mainBase + 4 * i) | 0));
  }

  /** What a fetch from `pc` yields: `BUBBLE` just past the end of the text, a faulting word elsewhere outside it. */
  at(pc: number): Decoded {
    const offset = (pc - this.mainBase) | 0;
    if ((offset & 3) === 0 && offset >>> 2 < this.main.length) return this.main[offset >>> 2];
    return this.outsideMain(pc);
  }

  holds(address: number): boolean {
    return this.indexAt.has(address & this.wiring.addressMask);
  }

  isEnd(pc: number): boolean {
    return this.at(pc) === BUBBLE;
  }

  /** The word with this index, where the program put it. */
  byIndex(index: number): Decoded {
    return this.at(this.words[index].address);
  }

  originOf({ index }: Decoded): Origin | undefined {
    return this.words.at(index)?.origin;
  }

  info(instruction: Decoded): InstructionInfo {
    let info = this.infos.get(instruction);
    if (!info) {
      const origin = this.originOf(instruction);
      const { address, word, spec } = instruction;
      info = {
        address: address >>> 0,
        word: word >>> 0,
        text: this.textOf(instruction),
        kind: spec.kind,
        file: origin?.file,
        line: origin?.line,
        column: origin?.column,
      };
      this.infos.set(instruction, info);
    }
    return info;
  }

  private textOf(instruction: Decoded): string {
    if (instruction.index === this.size) return '?';
    const origin = this.originOf(instruction);
    if (origin?.whole) return origin.text;
    return disassemble(this.program.isa, instruction.word, instruction.address, {
      style: styleOf(origin?.text ?? ''),
      labelAt: (address) => this.labels.get((address & this.wiring.addressMask) >>> 0),
    });
  }

  private outsideMain(pc: number): Decoded {
    let instruction = this.others.get(pc);
    if (!instruction) {
      if (this.others.size >= MAX_CACHED) this.others.clear();
      this.others.set(pc, (instruction = this.load(pc)));
    }
    return instruction;
  }

  private load(pc: number): Decoded {
    const index = this.indexAt.get(pc & this.wiring.addressMask);
    if (index === undefined) {
      if (this.holds(pc - 4) || this.size === 0) return BUBBLE;
      return inert(0, pc, this.size, pc & 3 ? 'fetch-misaligned' : 'fetch-address');
    }
    const { word } = this.words[index];
    const { pipeline, delaySlot, predictor, btbJumps, hazardCheck } = this.machine;
    const decoded = decode(this.program.isa, word, pc, delaySlot);
    if (!decoded) return inert(word, pc, index, 'undefined-instruction');

    const instruction = this.wiring.adapt(decoded);
    const { kind } = instruction.spec;
    const isJump = kind === 'jump' || kind === 'jump-register';
    const [portA, portB] = INSTRUCTION_SETS[this.program.isa].ports;
    const checked = (field: Cell): Cell => (hazardCheck === 'fields' ? field : NO_CELL);
    const consults =
      kind === 'branch' ? predictor !== 'not-taken' && predictor !== 'stall' : isJump && btbJumps;
    return new Decoded(instruction, {
      index,
      last: !this.holds(pc + 4),
      fault: null,
      resolvesIn: this.resolvingStage(instruction),
      hasSlot: delaySlot && (isJump || kind === 'branch'),
      predicted: consults && appliesTo(pipeline, 'predictor'),
      checkedA: checked(portA.get(word)),
      checkedB: checked(portB.get(word)),
    });
  }

  private resolvingStage({ spec }: Instruction): number {
    const { branchStage, jumpStage, jumpRegisterStage } = this.machine;
    switch (spec.kind) {
      case 'branch':
        return STAGES.indexOf(branchStage);
      case 'jump':
        return STAGES.indexOf(jumpStage);
      case 'jump-register':
      case 'return':
        return STAGES.indexOf(jumpRegisterStage);
      default:
        return NEVER;
    }
  }
}
