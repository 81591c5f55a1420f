import { INSTRUCTION_SETS } from '../../../sim-core/isa/sets.ts';
import type { Core } from '../../../sim-core/state/core.ts';
import { BUBBLE, type Decoded, ID, IF } from '../../../sim-core/state/decoded.ts';
import { InFlight } from '../../../sim-core/state/in-flight.ts';
import { FiveStage } from '../../../sim-core/timing/in-order/pipeline.ts';
import type { Slot } from '../../../sim-core/timing/in-order/slot.ts';
import type { Bug } from './bugs.ts';
import { FaultyForwarding, OPERANDS, readsZero, sourceOf, writesZero } from './forwarding.ts';
import type { Symptom, SymptomListener } from './symptom.ts';

const SYMPTOMS_KEPT = 64;
const OF_FORWARDING = new Set<Bug['code']>([
  'missing-bypass',
  'store-data',
  'priority',
  'zero-forwarded',
  'no-write-check',
  'load-address-forwarded',
  'no-load-use-stall',
  'no-bubble',
]);

/**
 * The five-stage machine with one bug built in. A log is diagnosed by finding the bug that reproduces it.
 * Each bug wraps the part that has it, so the sound machine stays as plain as the textbook's.
 */
export class FaultyPipeline extends FiveStage {
  /** The latest ones, oldest first. */
  readonly symptoms: Symptom[] = [];
  declare forwarding: FiveStage['forwarding'];
  private readonly bug: Bug;
  /** The instruction in ID as it would be had it read the registers before this cycle's write. */
  private readonly early = new InFlight();
  private zero = 0;
  private zeroWriter = BUBBLE;

  constructor(core: Core, bug: Bug) {
    super(core);
    this.bug = bug;
    const { machine } = core.fixtures;
    if (OF_FORWARDING.has(bug.code))
      this.forwarding = new FaultyForwarding(machine, core.isa, bug, this.tell);
    this.breakHazardUnit();
    this.breakDecode();
    this.breakRedirects();
  }

  private readonly tell: SymptomListener = (symptom) => {
    if (this.symptoms.push({ ...symptom, cycle: this.core.cycle }) > SYMPTOMS_KEPT) this.symptoms.shift();
  };

  private breakHazardUnit(): void {
    const { bug, hazards } = this;
    if (bug.code !== 'no-load-use-stall' && bug.code !== 'no-branch-stall' && bug.code !== 'no-stall') return;
    const sound = hazards.detects.bind(hazards);
    hazards.detects = (reader, inEx, inMem, inWb) => {
      if (!sound(reader, inEx, inMem, inWb)) return false;
      const other = [inEx, inMem, inWb][hazards.distance - 1];
      const missed =
        bug.code === 'no-load-use-stall'
          ? inEx.isLoad &&
            other === inEx &&
            !OPERANDS.some(
              (o) => bug.operand !== 'both' && o !== bug.operand && inEx.writes(sourceOf(reader, o)),
            )
          : bug.code === 'no-stall' || reader.resolvesIn === ID;
      if (missed) this.tell({ victim: reader, other });
      return !missed;
    };
  }

  private breakDecode(): void {
    const { bug, forwarding, early } = this;
    if (bug.code !== 'register-file' && bug.code !== 'no-decode-bypass' && bug.code !== 'zero-written')
      return;
    const sound = forwarding.intoDecode.bind(forwarding);
    forwarding.intoDecode = (inId, inEx, inMem) => {
      const victim = inId.instruction;
      const { a, b } = inId;
      sound(inId, inEx, inMem);
      for (const operand of OPERANDS) {
        const [cell, wanted] = [sourceOf(victim, operand), inId[operand]];
        const ahead = inEx.instruction.writes(cell)
          ? inEx
          : inMem.instruction.writes(cell)
            ? inMem
            : undefined;
        if (bug.code === 'no-decode-bypass') inId[operand] = operand === 'a' ? a : b;
        else if (bug.code === 'register-file' && !ahead) inId[operand] = early[operand];
        else if (bug.code === 'zero-written' && this.zero !== 0 && readsZero(victim, operand))
          inId[operand] = this.zero;
        if (inId[operand] === wanted) continue;
        const other = bug.code === 'zero-written' ? this.zeroWriter : (ahead ?? this.pipe.memWb).instruction;
        this.tell({ victim, other, operand: { cell, wanted, got: inId[operand] } });
      }
    };
  }

  private breakRedirects(): void {
    const { bug, redirects, pipe } = this;
    if (bug.code !== 'no-flush' && bug.code !== 'target-off') return;
    const sound = redirects.steer.bind(redirects);
    redirects.steer = (transfer, stage, pc, reason) => {
      const other = transfer.instruction;
      if (bug.code === 'target-off') {
        const isRelative = other.isBranch && transfer.taken;
        if (isRelative) this.tell({ victim: other, other });
        return sound(transfer, stage, isRelative ? (pc + bug.by) | 0 : pc, reason);
      }
      const behind = Array.from({ length: stage }, (_, at) => pipe.at(at).instruction);
      sound(transfer, stage, pc, reason);
      const squashed = [...behind.keys()].filter((at) => pipe.at(at).instruction !== behind[at]).reverse();
      for (const at of squashed) {
        if (bug.kept !== 'all' && at !== (bug.kept === 'youngest' ? IF : squashed[0])) continue;
        pipe.at(at).instruction = behind[at];
        this.tell({ victim: behind[at], other });
      }
    };
  }

  override evaluate(): void {
    const { bug, pipe, early } = this;
    if (bug.code === 'register-file') {
      early.instruction = pipe.ifId.instruction;
      early.readOperands(this.core.cells);
    } else if (bug.code === 'zero-written' && writesZero(pipe.memWb.instruction)) {
      this.zero = pipe.memWb.result;
      this.zeroWriter = pipe.memWb.instruction;
    }
    super.evaluate();
  }

  override compute(slot: Slot, exMem: Slot, memWb: Slot): void {
    super.compute(slot, exMem, memWb);
    if (this.bug.code === 'immediate-replaced') this.replaceImmediate(slot, exMem, memWb);
  }

  /** The immediate's multiplexer comes before the forwarding one, which looks at the raw second field. */
  private replaceImmediate(slot: Slot, exMem: Slot, memWb: Slot): void {
    const victim = slot.instruction;
    const cell = INSTRUCTION_SETS[this.core.isa].ports[1].get(victim.word);
    const producer = exMem.instruction.writes(cell)
      ? exMem
      : memWb.instruction.writes(cell)
        ? memWb
        : undefined;
    if (!producer || victim.isTransfer || !victim.spec.operands.some(({ name }) => name === 'imm')) return;
    const imm = producer.resultFor(cell);
    slot.instruction = Object.create(victim, { imm: { value: imm } }) as Decoded;
    slot.execute();
    slot.instruction = victim;
    this.tell({ victim, other: producer.instruction, operand: { cell, got: imm, wanted: victim.imm } });
  }

  override clock(): void {
    const { bug, pipe, stall, core } = this;
    super.clock();
    if (!stall) return;
    const waiting = pipe.ifId.instruction;
    if (bug.code === 'no-bubble') {
      this.tell({ victim: waiting, other: pipe.exMem.instruction });
      pipe.idEx.copyFrom(pipe.ifId);
      pipe.idEx.readOperands(core.cells);
    } else if (bug.code === 'pc-not-held' && pipe.fetching.live) {
      this.tell({ victim: pipe.fetching.instruction, other: waiting });
      pipe.fetch(core, false);
    } else if (bug.code === 'if-id-not-held') {
      this.tell({ victim: waiting, other: pipe.fetching.instruction });
      pipe.ifId.copyFrom(pipe.fetching);
    }
  }
}
