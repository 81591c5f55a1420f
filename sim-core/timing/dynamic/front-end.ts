import type { Core } from '../../state/core.ts';
import { BUBBLE, type Decoded } from '../../state/decoded.ts';
import { CONTROL, EXCEPTION } from '../../state/totals.ts';
import type { ExceptionReason } from '../in-order/redirects.ts';
import type { ControlReason } from '../speculative.ts';
import { BranchPredictor } from '../../predictors/branch-predictor.ts';
import type { Entry } from './entry.ts';
import type { WindowProbe } from './probe.ts';
import type { Window } from './window.ts';

/** Whether `next` is fetched in the same cycle as `previous`, which is the last of `count` so far. */
export type Grouping = (previous: Decoded, next: Decoded, count: number) => boolean;

const NO_LOSS = -1;

/** Fetches a group of instructions a cycle into the window, predicts, and takes back what went the wrong way. */
export class FrontEnd {
  probe: WindowProbe | null = null;
  readonly predictor: BranchPredictor;
  private readonly core: Core;
  private readonly window: Window;
  private readonly joins: Grouping;
  private readonly guesses: boolean;
  private readonly targetInDecode: boolean;
  private pc: number;
  private nextId = 0;
  /** With the `stall` predictor: a transfer has been fetched and has not resolved. */
  private blocked = false;
  /** Why the next instruction to be fetched is late. */
  private loss = NO_LOSS;
  private blame = 0;

  constructor(core: Core, window: Window, joins: Grouping) {
    const { machine } = core.fixtures;
    this.core = core;
    this.window = window;
    this.joins = joins;
    this.predictor = new BranchPredictor(machine);
    this.guesses = machine.predictor !== 'stall';
    this.targetInDecode = machine.targetFrom === 'decode';
    this.pc = core.progress.pc;
    this.fetch();
  }

  /** At the start of a cycle. A transfer is always the last of its group. */
  predict(): void {
    const { window } = this;
    if (window.tail === window.decoded) return;
    const last = window.at(window.tail - 1);
    if (last.instruction.predicted) this.predictor.predict(last.instruction, last);
  }

  /** At the end of a cycle: the group in IF moves on if ID is empty. */
  clock(): void {
    const { window } = this;
    if (window.issued === window.decoded) {
      for (; window.decoded < window.tail; window.decoded++) {
        const entry = window.at(window.decoded);
        entry.decodedAt = this.core.cycle + 1;
        if (entry.instruction.predicted) this.probe?.predicted(entry);
        if (entry.predictedTaken && !this.learnsTargetInDecode(entry)) this.pc = entry.predictedTarget;
      }
    }
    if (window.decoded === window.tail) this.fetch();
  }

  private fetch(): void {
    const { window } = this;
    let previous = BUBBLE;
    for (let count = 0; !this.blocked && !previous.isTransfer; count++) {
      const instruction = this.core.code.at(this.pc);
      if (instruction === BUBBLE || (count > 0 && !this.joins(previous, instruction, count))) return;
      const entry = window.at(window.tail++);
      entry.start(instruction, this.nextId++);
      if (this.loss !== NO_LOSS) {
        entry.frontLoss = this.loss;
        entry.frontBlame = this.blame;
      }
      this.probe?.fetched(entry);
      this.loss = NO_LOSS;
      this.pc = (this.pc + 4) | 0;
      this.blocked = instruction.isTransfer && !this.guesses;
      previous = instruction;
    }
  }

  private learnsTargetInDecode(entry: Entry): boolean {
    return this.targetInDecode && entry.instruction.isBranch;
  }

  /** The entry at `position` leaves ID. */
  issue(position: number): void {
    const entry = this.window.at(position);
    entry.issuedAt = this.core.cycle;
    this.window.issued = position + 1;
    if (entry.predictedTaken && this.learnsTargetInDecode(entry))
      this.steer(position, entry.instruction.target, 'predicted');
  }

  /** Compares the outcome of the transfer at `position` with the way that fetch went, and says whether it redirects. */
  resolve(position: number): boolean {
    const transfer = this.window.at(position);
    const wrong = transfer.misled;
    const redirects = wrong || !this.guesses;
    transfer.mispredicted = wrong && this.guesses;
    this.probe?.resolved(transfer, redirects);
    if (redirects) this.steer(position, transfer.rightPath, transfer.reasonToRedirect(this.guesses));
    return redirects;
  }

  train(transfer: Entry): void {
    const { id, instruction, taken, target, history } = transfer;
    transfer.resolved = true;
    if (instruction.predicted) this.predictor.train(id, instruction, taken, target, history);
  }

  private steer(position: number, pc: number, reason: ControlReason): void {
    const transfer = this.window.at(position);
    this.probe?.steered(position + 1, transfer, reason);
    this.flush(position + 1, pc, CONTROL, transfer.instruction.index);
  }

  /** Empties the window, and fetches from where the core now stands. */
  restart(entry: Entry | undefined, reason: ExceptionReason, blame: number): void {
    this.probe?.trapped(this.window.head, entry, reason);
    this.flush(this.window.head, this.core.progress.pc, EXCEPTION, blame);
  }

  private flush(position: number, pc: number, loss: number, blame: number): void {
    const { window } = this;
    for (let younger = window.tail - 1; younger >= position; younger--) {
      const entry = window.at(younger);
      if (entry.resolved && entry.instruction.predicted) this.predictor.forget(entry.id);
      this.core.totals.squashed++;
    }
    window.truncate(position);
    this.pc = pc;
    this.blocked = false;
    this.loss = loss;
    this.blame = blame;
  }

  copyFrom(other: FrontEnd): void {
    this.predictor.copyFrom(other.predictor);
    ({ pc: this.pc, nextId: this.nextId, blocked: this.blocked, loss: this.loss, blame: this.blame } = other);
  }
}
