import { inEveryLanguage } from '../../locales/index.ts';
import { readAnswer } from '../../questions/grading/exercise.ts';
import { type Question, solverOf } from '../../questions/kinds/registry.ts';
import type { Verdict } from '../../questions/model/verdict.ts';
import { resultOf } from '../../quiz/gradebook.ts';
import { Audience } from './audience.ts';
import type { Grader } from './grader.ts';
import type { Order, Phase, Receipt, Sending } from '../protocol.ts';
import type { AnswerRecord, ClassData, ClassRecord, RoundRecord, StudentRecord } from './records.ts';
import { refuse } from './refusal.ts';
import { Roster } from './roster.ts';
import { Round } from './round.ts';
import type { Store } from './store.ts';

const STOPPED: Verdict = {
  status: 'undecided',
  score: 0,
  text: '',
  misconceptions: [],
  wrong: [],
  feedback: [
    {
      code: 'authored',
      text: inEveryLanguage('classroom', ({ stopped }) => stopped),
    },
  ],
};

export const receiptOf = ({ round, serial, answer, late }: AnswerRecord): Receipt => ({
  round,
  serial,
  answer,
  late,
});

/**
 * One class. A change is made in memory at once, so that the next request sees it, and nobody is told of it before
 * it is on disk: a request waits for `saved`, and so does every stream.
 */
export class Room {
  readonly record: ClassRecord;
  readonly roster: Roster;
  readonly rounds: Round[] = [];
  readonly audience = new Audience();
  readonly grader: Grader;
  readonly #store: Store;
  /** Whole verdicts, which only the current round's students are shown. The disk has their markings. */
  readonly #verdicts = new Map<number, Verdict>();
  readonly #grading = new Set<Promise<void>>();

  constructor({ record, students, rounds, answers }: ClassData, store: Store, grader: Grader) {
    this.record = record;
    this.grader = grader;
    this.#store = store;
    this.roster = new Roster(students, record.secret, (student) => store.putStudent(record.code, student));
    for (const round of rounds) this.#addRound(round);
    const present = new Set(this.roster.all().map(({ id }) => id));
    for (const answer of answers.filter(({ student }) => present.has(student))) {
      const round = this.rounds[answer.round - 1];
      round.keep(answer);
      if (!answer.late && (!answer.marking || round === this.current)) this.#grade(round, answer);
    }
  }

  /** Only the last round can be open. */
  get current(): Round | undefined {
    return this.rounds.at(-1);
  }

  verdictOf(student: StudentRecord): Verdict | undefined {
    return this.#verdicts.get(student.id);
  }

  saved(): Promise<void> {
    return this.#store.writer.saved();
  }

  /** Resolves when every answer that has come so far is graded. */
  async graded(): Promise<void> {
    await Promise.all(this.#grading);
  }

  async join(token: string, name: string, admit: () => void): Promise<StudentRecord> {
    const student = this.roster.join(token, name, () => {
      if (this.record.ended) refuse('ended');
      if (this.record.locked) refuse('locked');
      admit();
    });
    this.audience.tellInstructors();
    await this.saved();
    return student;
  }

  /** Gives the student's standing answer once it is on disk. One that was sent before changes nothing. */
  async answer(student: StudentRecord, { round: number, serial, answer }: Sending): Promise<Receipt> {
    const round = this.#round(number);
    const { shown } = await this.grader.solve(round.question);
    if (student.removed) refuse('not-joined');
    let standing = round.latestOf(student.id);
    if (!standing || serial > standing.serial) {
      const reading = readAnswer(solverOf(shown.kind), shown.task, answer);
      if (!reading.ok) refuse('unreadable', { reason: reading.reason });
      const late = round.record.phase !== 'open';
      standing = { round: number, student: student.id, late, serial, received: Date.now(), answer };
      this.#keep(round, standing);
    }
    await this.saved();
    return receiptOf(standing);
  }

  async obey(order: Order): Promise<void> {
    // A question that is slow to solve must not be open before phones can be given it.
    if (order.action === 'ask') await this.grader.solve(this.#question(order.question));
    this.#apply(order);
    this.record.active = Date.now();
    this.#store.putClass(this.record);
    this.audience.tellAll();
    await this.saved();
  }

  #apply(order: Order): void {
    switch (order.action) {
      case 'ask':
        return this.#ask(order.question, order.round);
      case 'phase':
        return this.#moveTo(this.#round(order.round), order.phase);
      case 'count-late': {
        const round = this.#round(order.round);
        for (const answer of round.late()) this.#keep(round, { ...answer, late: false });
        return;
      }
      case 'release':
        this.roster.release(this.#student(order.student), order.ticket);
        return this.audience.dismiss(order.student);
      case 'remove':
        return this.#remove(this.#student(order.student));
      case 'prune':
        for (const student of this.roster.all())
          if (!this.audience.has(student.id) && !this.rounds.some((round) => round.latestOf(student.id)))
            this.#remove(student);
        return;
      case 'lock':
      case 'unlock':
        this.record.locked = order.action === 'lock';
        return;
      case 'end':
        this.#closeCurrent();
        this.record.ended = true;
    }
  }

  #ask(question: string, number: number): void {
    if (this.current?.record.number === number && this.current.question.id === question) return;
    if (number !== this.rounds.length + 1) refuse('out-of-step');
    this.#closeCurrent();
    this.record.ended = false;
    this.#verdicts.clear();
    this.#store.putRound(this.record.code, this.#addRound({ number, question, phase: 'open' }).record);
  }

  /** What phones have been shown cannot be taken back, so a revealed round stays revealed. */
  #moveTo(round: Round, phase: Phase): void {
    const { record } = round;
    const reopens = phase === 'open' && (round !== this.current || this.record.ended);
    if (reopens || (record.phase === 'revealed' && phase !== 'revealed')) refuse('out-of-step');
    record.phase = phase;
    this.#store.putRound(this.record.code, record);
  }

  #closeCurrent(): void {
    if (this.current?.record.phase === 'open') this.#moveTo(this.current, 'closed');
  }

  #remove(student: StudentRecord): void {
    this.audience.dismiss(student.id);
    this.roster.remove(student);
    for (const round of this.rounds) round.forget(student.id);
  }

  #keep(round: Round, answer: AnswerRecord): void {
    round.keep(answer);
    this.#store.putAnswer(this.record.code, answer);
    if (!answer.late) this.#grade(round, answer);
    this.audience.tellStudent(answer.student);
    this.audience.tellInstructors();
  }

  #grade(round: Round, answer: AnswerRecord): void {
    const { code } = this.record;
    if (round === this.current) this.#verdicts.delete(answer.student);
    const grading = this.grader
      .grade(`${code} ${answer.student}`, `${answer.round}`, round.question, answer.answer)
      .then((verdict = STOPPED) => {
        this.#grading.delete(grading);
        if (round.counted.get(answer.student) !== answer) return;
        if (!answer.marking) {
          answer.marking = {
            ...resultOf(verdict, round.question.isa),
            cycles: 'cycles' in verdict ? verdict.cycles : undefined,
          };
          this.#store.putAnswer(code, answer);
        }
        this.audience.tellInstructors();
        if (round !== this.current) return;
        this.#verdicts.set(answer.student, verdict);
        if (verdict.status === 'unreadable' || round.record.phase === 'revealed')
          this.audience.tellStudent(answer.student);
      });
    this.#grading.add(grading);
  }

  #addRound(record: RoundRecord): Round {
    const earlier = this.rounds.findLast(({ question }) => question.id === record.question);
    const round = new Round(record, this.#question(record.question), earlier);
    this.rounds.push(round);
    return round;
  }

  #round(number: number): Round {
    return this.rounds[number - 1] ?? refuse('not-found');
  }

  #question(id: string): Question {
    return this.record.questions.find((question) => question.id === id) ?? refuse('not-found');
  }

  #student(id: number): StudentRecord {
    return this.roster.all().find((student) => student.id === id) ?? refuse('not-found');
  }
}
