import type { Instruction } from '../isa/instruction.ts';
import type { Machine } from '../machines/settings.ts';
import type { PredictorState } from '../records/state.ts';
import { COUNTERS, isCounterName } from './counters.ts';
import { type Direction, DIRECTIONS, shiftHistory } from './directions.ts';
import { Store } from './store.ts';
import { MISS, TargetBuffer } from './target-buffer.ts';

/** What an instruction carries from its prediction to its training. */
export interface Prediction {
  predictedTaken: boolean;
  predictedTarget: number;
  /** The global history that it was predicted with. */
  history: number;
  /** Whether the target buffer held it. */
  hit: boolean;
}

/** A training, kept for a while in case its instruction is squashed. */
const [ID, POSITION, PC, IS_BRANCH, TAKEN, TARGET, HISTORY] = [0, 1, 2, 3, 4, 5, 6];
const LESSON_WORDS = 7;
/** More than can be trained while any one instruction is in a pipeline of 32 stages. */
const LESSONS = 32;

const keepsCountersInBuffer = ({ predictor, tableSize }: Machine): boolean =>
  isCounterName(predictor) && tableSize === 0;

export function hasTargetBuffer(machine: Machine): boolean {
  const { predictor, targetFrom, btbJumps } = machine;
  const predictsTaken = predictor !== 'not-taken' && predictor !== 'stall';
  return btbJumps || keepsCountersInBuffer(machine) || (predictsTaken && targetFrom === 'btb');
}

/** A machine's direction predictor and target buffer, as its fetch stage uses them. */
export class BranchPredictor {
  private readonly store = new Store();
  private readonly machine: Machine;
  /** Undefined when the counters are in the buffer's entries. */
  private readonly direction: Direction | undefined;
  private readonly buffer: TargetBuffer | undefined;
  private readonly buffersBranches: boolean;
  private readonly history: number;
  private readonly lessons = new Int32Array(LESSONS * LESSON_WORDS);
  private lessonCount = 0;

  constructor(machine: Machine) {
    const { predictor, btbEntries, btbWays, targetFrom } = machine;
    const counter =
      keepsCountersInBuffer(machine) && isCounterName(predictor) ? COUNTERS[predictor] : undefined;
    this.machine = machine;
    this.direction = counter ? undefined : DIRECTIONS[predictor](machine, this.store);
    this.buffer = hasTargetBuffer(machine)
      ? new TargetBuffer(this.store, btbEntries, btbWays, counter)
      : undefined;
    this.buffersBranches = counter !== undefined || targetFrom === 'btb';
    this.history = this.store.allocate(1);
  }

  predict({ spec, address, target }: Instruction, prediction: Prediction): void {
    const { buffer, direction } = this;
    const entry = buffer ? buffer.find(address) : MISS;
    const history = this.store.words[this.history];
    const needsBuffer = spec.kind !== 'branch' || this.machine.targetFrom === 'btb';
    let taken = true;
    if (spec.kind === 'branch') {
      taken = direction
        ? direction.predict(address, target >>> 0 <= address >>> 0, history)
        : (buffer?.predictsTaken(entry) ?? false);
    }
    prediction.history = history;
    prediction.hit = entry !== MISS;
    prediction.predictedTaken = taken && (prediction.hit || !needsBuffer);
    prediction.predictedTarget = buffer && prediction.hit ? buffer.targetOf(entry) : target;
  }

  /** `id` is the number of the instruction's fetch, by which `forget` finds it. */
  train(id: number, { spec, address }: Instruction, taken: boolean, target: number, history: number): void {
    const lesson = this.lessonAt(this.lessonCount++);
    const { lessons } = this;
    lessons[lesson + ID] = id;
    lessons[lesson + PC] = address;
    lessons[lesson + IS_BRANCH] = +(spec.kind === 'branch');
    lessons[lesson + TAKEN] = +taken;
    lessons[lesson + TARGET] = target;
    lessons[lesson + HISTORY] = history;
    this.learn(lesson);
  }

  private lessonAt(number: number): number {
    return (number % LESSONS) * LESSON_WORDS;
  }

  private learn(lesson: number): void {
    const { lessons, store, direction } = this;
    const pc = lessons[lesson + PC];
    const taken = lessons[lesson + TAKEN] === 1;
    const isBranch = lessons[lesson + IS_BRANCH] === 1;
    lessons[lesson + POSITION] = store.position;
    if (!isBranch || this.buffersBranches) this.buffer?.train(pc, taken, lessons[lesson + TARGET]);
    if (!isBranch || !direction) return;
    direction.train(pc, taken, lessons[lesson + HISTORY]);
    if (direction.usesHistory)
      store.write(this.history, shiftHistory(store.words[this.history], taken, this.machine.historyLength));
  }

  /**
   * Takes back the training by a squashed instruction. A transfer can resolve before an older instruction
   * redirects or faults, and must then leave no trace.
   */
  forget(id: number): void {
    const { lessons } = this;
    let number = this.lessonCount - 1;
    while (lessons[this.lessonAt(number) + ID] !== id) number--;
    this.store.rewind(lessons[this.lessonAt(number) + POSITION]);
    for (this.lessonCount--; number < this.lessonCount; number++) {
      const later = this.lessonAt(number + 1);
      lessons.copyWithin(this.lessonAt(number), later, later + LESSON_WORDS);
      this.learn(this.lessonAt(number));
    }
  }

  state(): PredictorState {
    return {
      buffer: this.buffer?.snapshot(),
      tables: this.direction?.tables.map((table) => table.snapshot()) ?? [],
      history: this.direction?.usesHistory ? this.store.words[this.history] : undefined,
    };
  }

  copyFrom(other: BranchPredictor): void {
    this.store.copyFrom(other.store);
    this.lessons.set(other.lessons);
    this.lessonCount = other.lessonCount;
  }
}
